import { Pacer } from '../common/pacer.js';
import type { IpaReader, Phones } from './phones.js';
import type { PronunciationRow, SoundIndex } from './sound-index.js';

export interface Pronunciation extends Phones {
  /** False for a second way to say the same word, such as `ɡɪt` for `get`. */
  isUsual: boolean;
}

export interface SpokenWord extends Pronunciation {
  key: string;
  term: string;
  offensive: boolean;
  /** From 0 to 1. */
  familiarity: number;
}

/** A heteronym's pronunciations, which have parts of speech, are all usual. */
export function parsePronunciation(
  row: Omit<PronunciationRow, 'key'>,
  isFirst: boolean,
  read: IpaReader,
): Pronunciation {
  return { ...read(row.pronunciation), isUsual: isFirst || row.partsOfSpeech.length > 0 };
}

/** Rises with the logarithm of the frequency. A name or an abbreviation counts as a rare word. */
function familiarityOf(term: string, frequency: number): number {
  const share = term === term.toLowerCase() || /^I\b/.test(term) ? frequency : frequency / 100;
  return Math.min(1, Math.max(0, 1 + Math.log10(share) / 10));
}

async function readSpokenWords(index: SoundIndex, read: IpaReader): Promise<SpokenWord[]> {
  const spoken: SpokenWord[] = [];
  const pacer = new Pacer();
  for await (const rows of index.allPronunciations()) {
    const words = index.words(rows.map(({ key }) => key));
    for (const row of rows) {
      const { key } = row;
      const word = words.get(key);
      if (!word) continue;
      const { phones, mainStress, lastStress, isUsual } = parsePronunciation(
        row,
        spoken.at(-1)?.key !== key,
        read,
      );
      const { spellings, offensive, frequency } = word;
      // It is `led` that is said so, and not `LED`.
      const term = spellings.includes(key) ? key : spellings[0];
      const familiarity = familiarityOf(term, frequency);
      spoken.push({
        phones,
        mainStress,
        lastStress,
        isUsual,
        key,
        term,
        offensive,
        familiarity,
      });
    }
    await pacer.pause();
  }
  return spoken;
}

const BY_INDEX = new WeakMap<SoundIndex, Promise<SpokenWord[]>>();

/** Every pronunciation of a known word. It is read at first use, and again after an edit. */
export function spokenWords(index: SoundIndex, read: IpaReader): Promise<SpokenWord[]> {
  let spoken = BY_INDEX.get(index);
  if (!spoken) {
    BY_INDEX.set(index, (spoken = readSpokenWords(index, read)));
    spoken.catch(() => BY_INDEX.delete(index));
  }
  return spoken;
}
