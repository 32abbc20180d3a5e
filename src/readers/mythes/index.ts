import { lowerCaseFold, type Fold } from '../../text/fold.js';
import type { Reader } from '../reader.js';
import type { Member, VocabularyRecord } from '../records.js';
import { Omissions } from '../shared/omissions.js';
import { bounded } from '../shared/tidying.js';
import { entriesOf, type MyThesEntry } from './entries.js';
import { partOfSpeechOf, withoutLabels, type Labelled } from './labels.js';

const MAX_UNKNOWN_LABELS = 10_000;
const SHOWN_LABELS = 8;

const GAP = /\.\.\.|…/;

/** Reads the `.dat` file of a LibreOffice thesaurus. A meaning is a rule from its headword. */
export const readMyThes: Reader = async function* (path, context) {
  const omissions = new Omissions(path, context);
  const fold = bounded(lowerCaseFold(context.language));
  const unknown = new Map<string, number>();
  const parse = (field: string): Labelled => {
    const labelled = withoutLabels(field, context.language);
    const label = labelled.unknown?.slice(0, 40);
    if (label && (unknown.has(label) || unknown.size < MAX_UNKNOWN_LABELS))
      unknown.set(label, (unknown.get(label) ?? 0) + 1);
    return labelled;
  };
  for await (const entry of entriesOf(path, context, omissions)) {
    if (entry.meanings.length !== entry.promised) {
      const what = 'Read entries that have more or fewer meanings than they state';
      omissions.note(what, entry.headword, entry.line);
    }
    for (const record of recordsOf(entry, fold, omissions, parse)) yield record;
  }
  reportUnknown(unknown, (message) => context.warn({ file: path, message }));
  omissions.report();
};

/** One of them may mean "antonym" in a language that we lack, and only the user can tell. */
function reportUnknown(labels: Map<string, number>, warn: (message: string) => void): void {
  if (labels.size === 0) return;
  const commonest = [...labels].sort(([, a], [, b]) => b - a).slice(0, SHOWN_LABELS);
  const list = commonest.map(([label, count]) => `"${label}" (${count.toLocaleString('en')})`);
  warn(
    `Read terms as synonyms though their labels are not known, most often ${list.join(', ')}. ` +
      'If one marks antonyms, change it to "(antonym)" in the file.',
  );
}

function* recordsOf(
  entry: MyThesEntry,
  fold: Fold,
  omissions: Omissions,
  parse: (field: string) => Labelled,
): Generator<VocabularyRecord> {
  const isUsable = ({ term }: Labelled, line: number): boolean => {
    if (!GAP.test(term)) return omissions.keepsTerm(term, line);
    omissions.note('Skipped parts of words and phrases with gaps', term, line);
    return false;
  };
  const headword = parse(entry.headword);
  if (!isUsable(headword, entry.line)) return;
  const key = fold(headword.term);

  const meanings = entry.meanings.flatMap(({ tag, fields, line }) => {
    const terms = fields.filter((field) => field.trim()).map(parse);
    const own = terms.find(({ term }) => fold(term) === key);
    const others = terms.filter((each) => fold(each.term) !== key && isUsable(each, line));
    // The meanings of the prefix `Haus...` are filed under `haus`.
    const isOfFragment = !own && terms.some(({ term }) => fold(term.replace(GAP, '')) === key);
    return isOfFragment ? [] : { tag, line, own, others };
  });
  for (const [index, { tag, line, own, others }] of meanings.entries()) {
    // Headwords are in lower case. A meaning repeats one to show its capitals.
    const { term, offensive, labels } = own ?? headword;
    const members: Member[] = [
      { term, role: 'head', weight: 1 / (index + 1), offensive, ...(labels && { labels }) },
    ];
    const links: VocabularyRecord[] = [];
    const id = String(line);
    const tagged = parse(tag).relation;
    for (const { term, relation = tagged, offensive, labels } of others) {
      if (!relation) members.push({ term, role: 'target', offensive, ...(labels && { labels }) });
      // A relation cannot be marked offensive, so it would be shown to users who did not ask for
      // such words.
      else if (!offensive)
        links.push({ type: 'relation', relation, sense: id, target: term, line });
    }
    const partOfSpeech = partOfSpeechOf(tag);
    yield {
      type: 'sense',
      rule: false,
      id: links.length > 0 ? id : undefined,
      partOfSpeech,
      members,
      line,
    };
    yield* links;
  }
}
