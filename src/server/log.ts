import type { FastifyReply } from 'fastify';
import { DictoSaurusError } from '../common/errors.js';

export interface LogEntry {
  time: string;
  method: string;
  /** The route that matched. Nothing else of a request is logged, so no secret can be. */
  route: string | null;
  status: number;
  ms: number;
  /** Why the service failed. */
  error?: string;
}

export function entryOf({ request, statusCode, elapsedTime }: FastifyReply): LogEntry {
  return {
    time: new Date().toISOString(),
    method: request.method,
    route: request.routeOptions.url ?? null,
    status: statusCode,
    ms: Math.round(elapsedTime * 10) / 10,
  };
}

/** Our own messages hold no password. The errors behind them might, and are left out. */
export function causeOf(error: Error): string {
  return error instanceof DictoSaurusError ? error.message : (error.stack ?? String(error));
}
