import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { codeOf, DictoSaurusError, messageOf, type ErrorCode } from '../../common/errors.js';
import { IN_DOUBT } from '../../store/connecting/database-errors.js';
import { Overloaded } from '../requests/capacity.js';
import { MAX_BODY_BYTES } from '../limits.js';

type HttpCode =
  | 'UNAUTHORIZED'
  | 'HOST_NOT_ALLOWED'
  | 'NOT_FOUND'
  | 'METHOD_NOT_ALLOWED'
  | 'REQUEST_TIMEOUT'
  | 'UNSUPPORTED_MEDIA_TYPE'
  | 'OVERLOADED'
  | 'INTERNAL_ERROR';

export type Failure = [status: number, code: ErrorCode | HttpCode, message: string];

const REFUSALS: Partial<Record<ErrorCode, number>> = {
  INVALID_ARGUMENT: 400,
  LIMIT_EXCEEDED: 400,
  SOURCE_NOT_FOUND: 404,
};

const TEMPORARY: ErrorCode[] = [
  'DATABASE_UNAVAILABLE',
  'DATABASE_BUSY',
  'DATABASE_NOT_FOUND',
  'CLOSED',
];

const REPLACED =
  'The database file was replaced or deleted while the service had it open. Restart the service.';

const METHODS = ['GET', 'HEAD', 'POST', 'DELETE'] as const;

/** A fault of the service is explained in the log alone, since its message names paths and hosts. */
export function failureOf(error: unknown): Failure {
  if (error instanceof DictoSaurusError) {
    const status = REFUSALS[error.code];
    if (status) return [status, error.code, error.message];
    if (error.message.endsWith(IN_DOUBT)) return [503, error.code, IN_DOUBT];
    if (error.code === 'DATABASE_REPLACED') return [503, error.code, REPLACED];
    return TEMPORARY.includes(error.code)
      ? [503, error.code, 'The database cannot be used just now. Try again shortly.']
      : [500, error.code, "The database failed. The service's log has the cause."];
  }
  if (error instanceof Overloaded) return [503, 'OVERLOADED', error.message];
  const { statusCode = 500 } = Object(error) as { statusCode?: number };
  if (statusCode === 413)
    return [
      413,
      'LIMIT_EXCEEDED',
      `The body is over the limit of ${MAX_BODY_BYTES} bytes. Split it.`,
    ];
  if (statusCode === 415)
    return [415, 'UNSUPPORTED_MEDIA_TYPE', 'Send JSON, with Content-Type: application/json.'];
  if (statusCode < 500) return [statusCode, 'INVALID_ARGUMENT', messageOf(error)];
  return [500, 'INTERNAL_ERROR', 'The service failed. Its log has the cause.'];
}

export function sendFailure(reply: FastifyReply, [status, code, message]: Failure): void {
  if (status === 503) reply.header('retry-after', 1);
  reply.code(status).type('application/json; charset=utf-8').send({ error: { code, message } });
}

export function refuseRoute({ url, method, server }: FastifyRequest, reply: FastifyReply): void {
  const [path] = url.split('?');
  const allowed = METHODS.filter((method) => server.hasRoute({ method, url: path })).join(', ');
  if (allowed === '') {
    const message = `There is no route ${path.slice(0, 100)}. /openapi.json lists the routes.`;
    return sendFailure(reply, [404, 'NOT_FOUND', message]);
  }
  reply.header('allow', allowed);
  sendFailure(reply, [405, 'METHOD_NOT_ALLOWED', `${path} takes ${allowed}, and not ${method}.`]);
}

const UNREADABLE: Record<string, Failure> = {
  HPE_HEADER_OVERFLOW: [
    431,
    'LIMIT_EXCEEDED',
    'The URL and headers are too long. Send long text in a body.',
  ],
  ERR_HTTP_REQUEST_TIMEOUT: [408, 'REQUEST_TIMEOUT', 'The request took too long to arrive.'],
};

/** Answers what Node could not read as a request. */
export function refuseConnection(error: Error, socket: Socket): void {
  const [status, code, message] = UNREADABLE[codeOf(error)] ?? [
    400,
    'INVALID_ARGUMENT',
    'The request is not valid HTTP. Percent-encode any spaces and non-ASCII letters in the URL.',
  ];
  const body = JSON.stringify({ error: { code, message } });
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Content-Type: application/json; charset=utf-8',
    `Content-Length: ${body.length}`,
    'Connection: close',
  ];
  if (socket.writable) socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  socket.destroy();
}
