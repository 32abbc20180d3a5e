import { readFile } from 'node:fs/promises';
import { packageFile } from '../../files/package-files.js';
import type { UsageLabel } from '../../repository/usage-labels.js';
import type { Synset } from './synsets.js';

/** The list explains the marks that are not labels. */
export type Mark = UsageLabel | 'apart' | 'omitted' | 'underived' | 'main';

interface UsageListEntry {
  mark: Mark;
  cue: string;
  words: string[];
}

const ANY = '*';

/** Our own marks on WordNet's senses. They name words, since offsets differ between releases. */
export class UsageList {
  /** Under a word that a sense must hold. */
  readonly #byWord = new Map<string, UsageListEntry[]>();
  readonly #byDefinition: UsageListEntry[] = [];

  static async load(): Promise<UsageList> {
    return new UsageList(await readFile(packageFile('data/lists/wordnet-usage.txt'), 'utf8'));
  }

  constructor(text: string) {
    let mark: Mark = 'offensive';
    for (const line of text.split(/\r?\n/)) {
      if (line.startsWith('[')) mark = line.slice(1, -1) as Mark;
      else if (line && !line.startsWith('#'))
        for (const entry of line.split('; ')) this.#add(mark, entry);
    }
  }

  #add(mark: Mark, text: string): void {
    const [cue, ...words] = text.split(/:? /).map((each) => each.replaceAll('_', ' '));
    if (cue.startsWith('"')) {
      this.#byDefinition.push({ mark, cue: cue.slice(1, -1), words });
      return;
    }
    for (const key of cue === ANY ? words : [cue])
      this.#byWord.set(key, [...(this.#byWord.get(key) ?? []), { mark, cue, words }]);
  }

  /** The marks of each of a synset's words. */
  marksOf(synset: Synset, definition: string): Mark[][] {
    const lemmas = synset.words.map((word) => word.toLowerCase());
    const entries = [
      ...lemmas.flatMap((lemma) => this.#byWord.get(lemma) ?? []),
      ...this.#byDefinition.filter(({ cue }) => definition.includes(cue)),
    ];
    return lemmas.map((lemma) =>
      entries
        .filter(({ words }) => words[0] === ANY || words.includes(lemma))
        .map(({ mark }) => mark),
    );
  }
}
