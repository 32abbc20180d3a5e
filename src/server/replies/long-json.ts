/** About the most characters that are written in one call. */
const PIECE_LENGTH = 65_536;

/** What a number, a flag or a field's name is taken to need. */
const SMALL_LENGTH = 12;

/** What is left of `room` once the value is written. It stops counting below 0. */
function roomAfter(value: unknown, room: number): number {
  room -= SMALL_LENGTH;
  if (typeof value === 'string') return room - value.length;
  if (typeof value !== 'object' || value === null) return room;
  for (const item of Array.isArray(value) ? value : Object.values(value))
    if ((room = roomAfter(item, room)) < 0) break;
  return room;
}

/** The items of a list, without its brackets. */
export function* itemsOf(items: readonly unknown[]): Generator<string> {
  for (let start = 0, end = 0; start < items.length; start = end) {
    let room = roomAfter(items[end++], PIECE_LENGTH);
    if (start > 0) yield ',';
    if (room < 0) yield* jsonOf(items[start]);
    else {
      while (end < items.length && (room = roomAfter(items[end], room)) >= 0) end++;
      yield JSON.stringify(items.slice(start, end)).slice(1, -1);
    }
  }
}

/** `JSON.stringify` of plain data, in small pieces. */
export function* jsonOf(value: unknown): Generator<string> {
  if (typeof value !== 'object' || value === null || roomAfter(value, PIECE_LENGTH) >= 0) {
    yield JSON.stringify(value);
  } else if (Array.isArray(value)) {
    yield '[';
    yield* itemsOf(value);
    yield ']';
  } else {
    let separator = '';
    yield '{';
    for (const [name, field] of Object.entries(value)) {
      if (field === undefined) continue;
      yield `${separator}${JSON.stringify(name)}:`;
      yield* jsonOf(field);
      separator = ',';
    }
    yield '}';
  }
}

/** One list, from its parts as they are made. Each gives a piece, so its reader can stop at any. */
export async function* jsonOfParts(parts: AsyncIterable<unknown[]>): AsyncGenerator<string> {
  let separator = '';
  yield '[';
  for await (const items of parts) {
    yield items.length > 0 ? separator : '';
    yield* itemsOf(items);
    if (items.length > 0) separator = ',';
  }
  yield ']';
}
