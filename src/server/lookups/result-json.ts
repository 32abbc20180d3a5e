// Lookups as JSON that is made as it is read, so that a long result is never held whole.
import type { Correction } from '../../autocorrect/correction/corrections.js';
import { MAX_QUERY_LENGTH } from '../../common/limits.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import type { ExpansionGroup } from '../../expansion/expansion.js';
import { PROSE_READER } from '../../markup/formats.js';
import { passagesOf } from '../../text/passages.js';
import { jsonOf, jsonOfParts } from '../replies/long-json.js';
import { LOOKUP_ENDPOINTS, type LookupInput } from './endpoints.js';
import { threadedReader } from '../threads/markup-threads.js';

type JsonWriter = (ds: DictoSaurus, input: LookupInput) => AsyncGenerator<string>;

const IN_PARTS: Partial<Record<string, JsonWriter>> = {
  async *correct(ds, input) {
    const texts: string[] = [];
    async function* corrections(): AsyncGenerator<Correction[]> {
      for await (const piece of ds.correctStream([input.text], input)) {
        texts.push(piece.text);
        yield piece.corrections;
      }
    }
    yield '{"corrections":';
    yield* jsonOfParts(corrections());
    yield `,"text":${JSON.stringify(texts.join(''))}}`;
  },
  async *'expand-document'(ds, input) {
    async function* groups(): AsyncGenerator<ExpansionGroup[]> {
      for (const { start, passage } of passagesOf(input.text)) {
        const { groups } = await ds.expandDocument(passage, input);
        for (const group of groups) {
          group.start += start;
          group.end += start;
        }
        yield groups;
      }
    }
    yield '{"groups":';
    yield* jsonOfParts(groups());
    yield '}';
  },
};

export async function* resultJsonOf(
  ds: DictoSaurus,
  name: string,
  given: LookupInput,
  signal: AbortSignal,
): AsyncGenerator<string> {
  const input = given.format ? { ...given, [PROSE_READER]: threadedReader(signal) } : given;
  const inParts = IN_PARTS[name];
  // A text that is no longer than a query has a result that is small enough to hold.
  if (inParts && input.text.length > MAX_QUERY_LENGTH) yield* inParts(ds, input);
  else yield* jsonOf(await LOOKUP_ENDPOINTS[name].run(ds, input));
}
