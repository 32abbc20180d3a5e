import { DictoSaurusError } from '../../common/errors.js';
import type { Reader } from '../reader.js';
import { Omissions } from '../shared/omissions.js';
import { readEntries } from './entries.js';
import { holdsSyntax } from './foreign-syntax.js';
import { readListLines } from './personal.js';
import { shapeOf } from './shape.js';

/** A tab, or a count in the middle of the line. */
const EXTRA_COLUMN = /\t|\p{L}"?[,;]"?\d+"?[,;]/u;

/** Reads one word or phrase a line, with or without a count before or after it. */
export const readWordList: Reader = async function* (path, context) {
  const omissions = new Omissions(path, context);
  for await (const entries of readEntries(readListLines(path, context), path, context, shapeOf)) {
    for (const { text: term, isQuoted, count, line } of entries) {
      if (!isQuoted && (EXTRA_COLUMN.test(term) || (count !== undefined && /[^;];\S/.test(term)))) {
        throw new DictoSaurusError(
          'FILE_INVALID',
          `${path}:${line}: this line has a column that is neither the term nor its count. ` +
            'Remove it, put quotes around the term, or import the file as a CSV or TSV table.',
        );
      }
      if (!isQuoted && holdsSyntax(term))
        omissions.note('Read lines that seem to hold more than a term as one term', term, line);
      yield count === undefined
        ? { type: 'word', term, line }
        : { type: 'word', term, count, line };
    }
  }
  omissions.report();
};
