import { DictoSaurusError } from '../../common/errors.js';
import type { ReadContext } from '../reader.js';
import { sameLanguage } from '../shared/same-language.js';
import { elementsOf, type Element } from './xml.js';

/** Streams the entries and synsets of the lexicons that are in the database's language. */
export async function* lexiconContents(
  path: string,
  context: ReadContext,
): AsyncGenerator<Element> {
  const others: Element[] = [];
  let fits = false;
  let anyFits = false;
  for await (const batch of elementsOf(path, context, 3)) {
    for (const { element, depth } of batch) {
      if (depth === 1 && element.name !== 'LexicalResource') {
        throw new DictoSaurusError(
          'FILE_INVALID',
          `${path}:${element.line}: this XML is not WN-LMF, whose root is <LexicalResource>. ` +
            'Convert it to WN-LMF, CSV or JSON.',
        );
      } else if (depth === 2) {
        const isLexicon = element.name === 'Lexicon' || element.name === 'LexiconExtension';
        fits = isLexicon && sameLanguage(element.attributes.language ?? '', context.language);
        anyFits ||= fits;
        if (isLexicon && !fits) others.push(element);
      } else if (depth === 3 && fits) {
        yield element;
      }
    }
  }
  const languageOf = ({ attributes }: Element): string => attributes.language ?? 'none stated';
  if (!anyFits) {
    const found = [...new Set(others.map(languageOf))].slice(0, 20).join(', ');
    throw new DictoSaurusError(
      'FILE_INVALID',
      found
        ? `${path} has no lexicon in the database's language, ${context.language}. ` +
            `Import it into a database of one of its own: ${found}.`
        : `${path} holds no WN-LMF lexicon. Check that it is the right file.`,
    );
  }
  for (const lexicon of others) {
    const message =
      `Skipped the lexicon "${lexicon.attributes.id}": its language is ${languageOf(lexicon)}, ` +
      `and the database's is ${context.language}.`;
    context.warn({ file: path, line: lexicon.line, message });
  }
}
