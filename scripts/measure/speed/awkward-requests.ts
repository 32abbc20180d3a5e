// Legal requests that are hard to answer, made from the service's own OpenAPI document.
import { pick, type Random } from '../../random.js';

interface Schema {
  type?: string;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  maxItems?: number;
  items?: Schema;
  required?: string[];
  properties?: Record<string, Schema>;
  allOf?: { if: Schema; then: Schema }[];
  const?: unknown;
}

interface Operation {
  security?: unknown[];
  parameters?: { name: string; required?: boolean; schema: Schema }[];
  requestBody?: { content: Record<string, { schema: Schema }> };
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
}

export interface AwkwardRequest {
  route: string;
  url: string;
  body?: string;
}

/** Repeated, each of these strains a tokenizer, a parser, a pattern or a ranking. */
const UNITS = [
  ...['go ', 'set ', 'a ', 'the ', 'teh ', 'their ', 'ice cream ', 'in ', 'run', 'time', 'e', 's'],
  ...['a', 'A', 'a.', 'a-', "a'", 'a_', 'a/', '1', '1,', 'c++', 'xq ', 'un', 'Ab. ', 'go-', 'teh,'],
  ...[' ', '\n', '\r\n', '\n\n', '\t', '.', '?', '*', '*e', '?*', '"', '-', '"a" ', '-a ', '\0'],
  ...['\u0301', '\u0323\u0301', '\u200b', '\u00ad', '\ufdfa', '東京', 'ภาษา', '🚗', 'İ', 'é'],
  ...['<', '<a ', '<b>', '</b>', '<p>', '<img alt="', '<!--', '&amp;', '&', '{{', '{%', '\\('],
  ...['[', '](', '`', '```\n', '> ', '- ', '# ', '|', '|a|\n|-|\n', '[a]: b\n', '---\n', ':', '@'],
  ...['\\', '{', '}', '$', '%', '\\[', '\\begin{a}', '\\emph{', "\\'e", 'www.', 'http://a.b '],
  ...['cspell:disable-line ', 'cspell:ignore a ', 'cspell:disable-next-line\n'],
];

const LETTERS = [...'eeettaaooiinnsshrdlcumwfgypbvk'];

/** For what a schema leaves open. */
const LONGEST = 300;
const MOST = 30;

/** `room` is the most characters in all. */
function textOf(room: number, random: Random): string {
  const units = Array.from({ length: pick([1, 1, 2, 3], random) }, () => pick(UNITS, random));
  const length = pick([room, room, room, Math.ceil(room ** random())], random);
  const kind = random();
  if (kind < 0.1) return units[0].slice(0, room);
  let text = kind < 0.3 ? pick(UNITS, random) : '';
  if (kind < 0.85) text = text.padEnd(length, units.join(''));
  while (text.length < length) text += pick(random() < 0.15 ? units : LETTERS, random);
  return text.slice(0, length).replace(/\p{Cs}$/u, '');
}

function valueOf(schema: Schema, room: number, random: Random): unknown {
  if (schema.allOf) {
    const { if: condition, then } = pick(schema.allOf, random);
    const chosen = Object.entries(condition.properties!).map(([name, only]) => [
      name,
      only.const ?? only.enum![0],
    ]);
    return { ...(valueOf(then, room, random) as object), ...Object.fromEntries(chosen) };
  }
  if (schema.enum) return pick(schema.enum, random);
  const { minimum = 0, maximum = 2 ** 31, required = [], properties = {} } = schema;
  switch (schema.type) {
    case 'string':
      return textOf(Math.min(room, schema.maxLength ?? LONGEST), random);
    case 'boolean':
      return random() < 0.7;
    case 'integer':
      return pick([minimum, maximum, maximum], random);
    case 'number':
      return pick([minimum, maximum, minimum + random() * (maximum - minimum)], random);
    case 'array': {
      const length = Math.ceil(Math.min(room, schema.maxItems ?? MOST) ** random());
      return Array.from({ length }, () => valueOf(schema.items!, Math.ceil(room / length), random));
    }
    default: {
      const names = Object.keys(properties);
      // Of many options a few are given, since each is a chance of being refused.
      const share = Math.min(0.7, 3.5 / names.length);
      return Object.fromEntries(
        names
          .filter((name) => required.includes(name) || random() < share)
          .map((name) => [name, valueOf(properties[name], room, random)]),
      );
    }
  }
}

function requestTo(
  route: string,
  { parameters = [], requestBody }: Operation,
  room: number,
  random: Random,
): AwkwardRequest {
  const query = valueOf(
    {
      required: parameters.filter(({ required }) => required).map(({ name }) => name),
      properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    },
    room,
    random,
  ) as Record<string, string>;
  const schema = requestBody?.content['application/json'].schema;
  return {
    route,
    url: `${route}?${new URLSearchParams(query).toString()}`,
    body: schema && JSON.stringify(valueOf(schema, room, random)),
  };
}

/** One request to each route that needs no token, with at most `room` characters in a value. */
export function awkwardRequests(api: OpenApi, room: number, random: Random): AwkwardRequest[] {
  return Object.entries(api.paths).flatMap(([route, operations]) =>
    Object.values(operations)
      .filter(({ security }) => !security)
      .map((operation) => requestTo(route, operation, room, random)),
  );
}
