// Writes the file that src/autocorrect/context/ reads.
import {
  FIRST_SPREAD,
  NO_THIRD,
  orderAt,
  spreadAfter,
} from '../../src/autocorrect/context/model-word.js';
import { HEADING, pageOf, PAGES } from '../../src/autocorrect/context/trigram-model.js';
import { groupBy } from '../../src/common/collections.js';

/** Ids count from 1, in the order of the words. The third is `NO_THIRD`, 0 or an id. */
export type Lift = [second: number, third: number, lift: number];

export interface WordToPack {
  key: string;
  rarity: number;
  backOff: number;
  /** In order. A pair that has triples must have the one with id 0. */
  lifts: () => Lift[];
}

/** As text, which is plain and quick enough for a build. */
const bits = (value: number, count: number): string => value.toString(2).padStart(count, '0');

function code(value: number, order: number): string {
  const digits = (value + (1 << order)).toString(2);
  return '0'.repeat(digits.length - 1 - order) + digits;
}

const backOffCode = (lift: number): string => code(Math.max(0, -Math.round(lift)), 0);

function listOf(lifts: Lift[]): string {
  const pair = { id: 0, lift: 0, spread: FIRST_SPREAD };
  let triple = pair;
  const entries = lifts.map(([second, third, lift]) => {
    if (third === 0) {
      triple = { id: 0, lift: Math.min(0, Math.round(lift)), spread: FIRST_SPREAD };
      return `0${backOffCode(lift)}`;
    }
    const [flag, last, id] = third === NO_THIRD ? ['1', pair, second] : ['0', triple, third];
    const [gap, change] = [id - last.id - 1, Math.round(lift) - last.lift];
    const entry = flag + code(gap, orderAt(last.spread)) + code((change << 1) ^ (change >> 31), 0);
    Object.assign(last, { id, lift: Math.round(lift), spread: spreadAfter(last.spread, gap) });
    return entry;
  });
  return entries.join('');
}

function pageWith(words: (WordToPack & { id: number })[]): Buffer {
  const text = Buffer.from(words.map(({ key }) => key).join(' '));
  const body = words.map(({ id, rarity, backOff, lifts }, at) => {
    const list = listOf(lifts());
    return [
      code(id - (words[at - 1]?.id ?? 0), HEADING.idOrder),
      bits(Math.round(rarity / HEADING.rarityStep), HEADING.rarityBits),
      backOffCode(backOff),
      code(list.length, HEADING.lengthOrder),
      list,
    ].join('');
  });
  const bytes = `${body.join('')}${bits(0, 39)}`.match(/.{8}/g)!.map((byte) => parseInt(byte, 2));
  return Buffer.concat([Uint8Array.of(text.length >> 8, text.length), text, Buffer.from(bytes)]);
}

/** The file opens with where each page starts and the last one ends, in four bytes each. */
export function packTrigrams(commonestFirst: WordToPack[]): Buffer {
  const byPage = groupBy(
    commonestFirst.map((word, at) => ({ ...word, id: at + 1 })),
    ({ key }) => pageOf(key),
  );
  const pages = Array.from({ length: PAGES }, (_, page) => pageWith(byPage.get(page) ?? []));
  const starts = Buffer.alloc(4 * (PAGES + 1));
  for (let page = 0, start = starts.length; page <= PAGES; start += pages[page++]?.length)
    starts.writeUInt32BE(start, 4 * page);
  return Buffer.concat([starts, ...pages]);
}
