import { NAMED, type Refusal, SIGNED } from './fit.js';

/** Formats that we know and do not read. A format that we read wins a tie with one of them. */
export const REFUSALS: Refusal[] = [
  {
    is: 'a workbook or page. Save it as CSV (UTF-8)',
    fit: ({ opening }) =>
      /^<.*urn:schemas-microsoft-com:office:(?:excel|spreadsheet)/is.test(opening)
        ? SIGNED
        : /^<.*<table/is.test(opening)
          ? NAMED
          : 0,
  },
  {
    is: 'XML or HTML, but not WN-LMF. Save it as CSV or plain text, or name its format with --format',
    fit: ({ opening }) => (/^<(?:\?xml|!doctype|html)/i.test(opening) ? NAMED : 0),
  },
  {
    is: 'the index of a MyThes thesaurus. Name the .dat file beside it',
    fit: ({ opening }) => (/^[\w-]+\n\d+\n.*\|\d+(?:\n|$)/.test(opening) ? SIGNED : 0),
  },
  {
    is: 'one file of a WordNet database. Name its folder',
    fit: ({ name }) => (/^(?:data|index)\.(?:noun|verb|adj|adv|sense)$/.test(name) ? SIGNED : 0),
  },
];
