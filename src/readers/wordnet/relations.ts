import type { StoredRelation } from '../../repository/types.js';
import type { RelationRecord } from '../records.js';
import type { Pointer, Synset } from './synsets.js';

/** The pointer symbols of wninput(5) that are kept. */
const RELATION_OF = new Map<string, StoredRelation>([
  ['@', 'broader'],
  ['@i', 'broader'],
  ['~', 'narrower'],
  ['~i', 'narrower'],
  ['%m', 'part'],
  ['%p', 'part'],
  ['%s', 'part'],
  ['#m', 'whole'],
  ['#p', 'whole'],
  ['#s', 'whole'],
  ['+', 'derived'],
  ['\\', 'derived'],
  ['<', 'derived'],
  ['!', 'antonym'],
  ['&', 'similar'],
  ['^', 'similar'],
  ['$', 'similar'],
]);

/** WordNet gives pertainyms and participles in one direction only. */
const ONE_WAY = new Set(['\\', '<']);

type RelationAtLine = RelationRecord & { line: number };

export function relationsOf(
  synset: Synset,
  synsets: ReadonlyMap<string, Synset>,
  onDangling: (pointer: Pointer) => void,
): RelationAtLine[] {
  const links: RelationAtLine[] = [];
  for (const pointer of synset.pointers) {
    const relation = RELATION_OF.get(pointer.symbol);
    if (!relation) continue;
    const { from, to } = pointer;
    const target = synsets.get(pointer.targetId);
    if (!target || from > synset.words.length || to > target.words.length) {
      onDangling(pointer);
      continue;
    }
    links.push(link(relation, synset, from, target, to));
    if (ONE_WAY.has(pointer.symbol) && !leadsBack(target, synset, pointer)) {
      links.push({ ...link(relation, target, to, synset, from), line: synset.line });
    }
  }
  return links;
}

function link(
  relation: StoredRelation,
  source: Synset,
  from: number,
  target: Synset,
  to: number,
): RelationAtLine {
  const { id: sense, line } = source;
  const record: RelationAtLine = {
    type: 'relation',
    relation,
    sense,
    targetSense: target.id,
    line,
  };
  if (from > 0) record.term = source.words[from - 1];
  if (to > 0) record.target = target.words[to - 1];
  return record;
}

/** The `derived` pointers of each synset that a one-way pointer has led to. */
const derivations = new WeakMap<Synset, Set<string>>();

function leadsBack(target: Synset, source: Synset, { from, to }: Pointer): boolean {
  let backs = derivations.get(target);
  if (!backs) {
    const derived = target.pointers.filter(({ symbol }) => RELATION_OF.get(symbol) === 'derived');
    backs = new Set(derived.map((back) => `${back.targetId} ${back.to} ${back.from}`));
    derivations.set(target, backs);
  }
  return backs.has(`${source.id} ${from} ${to}`);
}
