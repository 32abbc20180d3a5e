import { isObject } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { readLongLines } from '../../files/input/lines.js';
import { caseFold } from '../../text/fold.js';
import type { Reader } from '../reader.js';
import { located } from '../shared/located-error.js';
import { Omissions } from '../shared/omissions.js';
import { sameLanguage } from '../shared/same-language.js';
import { WiktionaryEntry } from './entry.js';
import { textOf, type Fields } from './fields.js';
import { WordStatuses } from './word-statuses.js';

/** Reads Wiktionary as Wiktextract writes it, one entry a line. */
export const readWiktextract: Reader = async function* (path, context) {
  const { language } = context;
  const omissions = new Omissions(path, context);
  const statuses = new WordStatuses(caseFold(language));
  for await (const lines of readLongLines(path, context)) {
    for (const { number: line, text } of lines) {
      if (text.trim() === '') continue;
      const fields = parse(text, path, line);
      const word = textOf(fields.word);
      if (fields.word === undefined) {
        omissions.note(
          'Skipped lines with no "word", such as redirects',
          textOf(fields.title),
          line,
        );
      } else if (!sameLanguage(textOf(fields.lang_code) || language, language)) {
        omissions.note(`Skipped entries of languages other than ${language}`, word, line);
      } else if (omissions.keepsTerm(word, line)) {
        const entry = new WiktionaryEntry(fields, line, language, omissions);
        for (const record of entry.records()) yield record;
        for (const record of statuses.add(entry, line)) yield record;
      }
    }
  }
  yield* statuses.finish();
  omissions.report();
};

function parse(text: string, path: string, line: number): Fields {
  try {
    const value: unknown = JSON.parse(text.trim());
    if (isObject(value)) return value;
    throw new DictoSaurusError(
      'FILE_INVALID',
      'Expected a JSON object. Put one entry on each line.',
    );
  } catch (error) {
    throw located(error, path, line);
  }
}
