import { stat } from 'node:fs/promises';
import { DictoSaurusError } from '../../common/errors.js';
import { unreadable } from '../../files/input/bytes.js';
import { type Format, FORMATS } from '../format-names.js';
import { DETECTORS } from './detectors.js';
import { type Detector, type Fit, NAMED } from './fit.js';
import { type Head, type HeadOptions, readHead } from './head.js';
import { UNSUPPORTED_FORMATS } from './refusals.js';

/** Even when a file stands behind them, some systems share one read position. */
const DESCRIPTOR = /^\/dev\/(?:stdin$|fd\/)/;

/** A format must explain more than this share of the lines. */
const LEAST_FIT = 0.5;

/** Two formats are too close to call when fewer than one line in ten tells them apart. */
const CLOSE = 0.1;

interface FormatFit {
  format: Format;
  fit: Fit;
}

/**
 * Gives the format that fits a file best, or refuses when none fits or two are too close.
 *
 * A file that opens with `term,definition` fits `solr` at 1, as every line could be a rule, but
 * `csv` at 2 for its header, so it is CSV. The lines `sofa, couch`, `tv, television` and
 * `car, auto` fit both at 1, so the user is asked to choose.
 */
export async function detectFormat(path: string, options: HeadOptions = {}): Promise<Format> {
  const stats = await stat(path).catch((error: unknown) => {
    throw unreadable(path, error);
  });
  if (stats.isDirectory()) {
    const fits = ranked(({ fitFolder }) => fitFolder?.(path) ?? 0);
    return chosen(path, fits);
  }
  if (!stats.isFile() || DESCRIPTOR.test(path)) {
    throw new DictoSaurusError(
      'FILE_AMBIGUOUS',
      `${path} is a pipe or device, which can be read only once. Name its format with --format.`,
    );
  }
  return formatOfHead(await readHead(path, options));
}

export function formatOfHead(head: Head): Format {
  const { path } = head;
  const fits = ranked(({ fit }) => fit(head));
  const [refusal] = UNSUPPORTED_FORMATS.map(({ is, fit }) => ({ is, fit: fit(head) })).sort(byFit);
  if (refusal.fit > Math.max(LEAST_FIT, fits[0].fit))
    throw new DictoSaurusError('FILE_INVALID', `${path} is ${refusal.is}.`);
  if (head.notText && fits[0].fit < NAMED) throw head.notText;
  return chosen(path, fits, head);
}

const byFit = (a: { fit: Fit }, b: { fit: Fit }): number => b.fit - a.fit;

function ranked(fitOf: (detector: Detector) => Fit): FormatFit[] {
  return FORMATS.map((format) => ({ format, fit: fitOf(DETECTORS[format]) })).sort(byFit);
}

function chosen(path: string, fits: FormatFit[], head?: Head): Format {
  const [best] = fits;
  if (best.fit <= LEAST_FIT) {
    const doubt = head && FORMATS.map((format) => DETECTORS[format].doubt?.(head)).find(Boolean);
    throw new DictoSaurusError(
      'FILE_AMBIGUOUS',
      `${path} fits no format that is known${doubt ? `: ${doubt}` : ''}. Choose --format words ` +
        'to take each line as a term, --format solr for synonyms, or --format text to count its words.',
    );
  }
  const close = fits.filter(({ fit }) => best.fit - fit < CLOSE);
  if (close.length === 1) return best.format;
  const choices = close.map(({ format }) => {
    const { as, flags = `--format ${format}` } = DETECTORS[format];
    return `${as} (${flags})`;
  });
  throw new DictoSaurusError(
    'FILE_AMBIGUOUS',
    `${path} may be ${choices.join(' or ')}. Choose one.`,
  );
}
