import { chunksOf } from '../../common/collections.js';
import {
  type Member,
  type SenseRecord,
  type VocabularyRecord,
  type WordRecord,
  looksLikeRule,
} from '../../readers/records.js';
import type { PartOfSpeech } from '../../repository/types.js';
import { unpackLabels } from '../../repository/usage-labels.js';
import { KEYS_PER_QUERY } from '../../store/connecting/connection.js';
import { sqlOf } from '../../store/connecting/sql.js';
import { pagesOf, runsOf } from '../../store/content/pages.js';
import { queryGlosses } from '../../store/reading/sense-queries.js';
import type { Db, Schema } from '../../store/schema.js';
import { countRows } from '../../store/content/sources.js';

/* The writer's inverse. A field that has its default is undefined, so that exports stay short. */

function wordOf({ term, count, known, offensive }: Schema['terms']): WordRecord {
  return {
    type: 'word',
    term,
    count: count || undefined,
    status: offensive ? 'offensive' : known ? undefined : 'counted',
  };
}

function memberOf({ term, role, weight, count, offensive, labels }: Schema['synonyms']): Member {
  return {
    term,
    role: role === 'member' ? undefined : role,
    weight: weight === 1 ? undefined : weight,
    count: count || undefined,
    offensive: offensive ? true : undefined,
    labels: labels === 0 ? undefined : [...unpackLabels(labels)],
  };
}

async function* sensesOf(db: Db, sourceIds: number[]): AsyncGenerator<VocabularyRecord> {
  const relations = await countRows(db, 'relations');
  for await (const runs of runsOf(db, 'synonyms', sourceIds)) {
    for (const batch of chunksOf(runs, KEYS_PER_QUERY)) {
      const found = await queryGlosses(
        sqlOf(db),
        batch.map(([first]) => first.sense),
      );
      const glosses = new Map(found.map((gloss) => [gloss.sense, gloss]));
      for (const members of batch) {
        const [{ sense, part_of_speech, source_id, is_rule }] = members;
        const { definition, examples = [] } = glosses.get(sense) ?? {};
        const record: SenseRecord = {
          type: 'sense',
          id: relations.has(source_id) ? String(sense) : undefined,
          partOfSpeech: part_of_speech ?? undefined,
          definition,
          examples: examples.length > 0 ? [...examples] : undefined,
          members: members.map(memberOf),
        };
        const rule = is_rule === 1;
        yield rule === looksLikeRule(record) ? record : { ...record, rule };
      }
    }
  }
}

/** All that some sources hold: words by key, then senses, then the rest. */
export async function* storedRecords(
  db: Db,
  sourceIds: number[],
): AsyncGenerator<VocabularyRecord> {
  for await (const rows of pagesOf(db, 'terms', sourceIds)) yield* rows.map(wordOf);
  yield* sensesOf(db, sourceIds);
  for await (const rows of pagesOf(db, 'relations', sourceIds)) {
    for (const { relation, sense, key, target_sense, target } of rows) {
      const targetSense = target_sense === 0 ? undefined : String(target_sense);
      yield {
        type: 'relation',
        relation,
        sense: String(sense),
        term: key || undefined,
        targetSense,
        target: target || undefined,
      };
    }
  }
  for await (const rows of pagesOf(db, 'forms', sourceIds)) {
    for (const { term, lemma, kind, part_of_speech } of rows)
      yield { type: 'form', term, lemma, kind, partOfSpeech: part_of_speech || undefined };
  }
  for await (const runs of runsOf(db, 'pronunciations', sourceIds)) {
    const rows = runs.flatMap((run) =>
      run.sort((a, b) => a.source_id - b.source_id || a.position - b.position),
    );
    for (const { key, pronunciation, parts_of_speech } of rows) {
      const partsOfSpeech = parts_of_speech
        ? (parts_of_speech.split(' ') as PartOfSpeech[])
        : undefined;
      yield { type: 'pronunciation', term: key, pronunciation, partsOfSpeech };
    }
  }
  for await (const rows of pagesOf(db, 'word_pairs', sourceIds)) {
    for (const { first, second, count } of rows) yield { type: 'pair', first, second, count };
  }
  for await (const rows of pagesOf(db, 'dialect_spellings', sourceIds)) {
    for (const { key, dialect, other } of rows)
      yield { type: 'dialect', term: key, dialect, other };
  }
  for await (const rows of pagesOf(db, 'corpus_words', sourceIds)) {
    for (const { key, term, count, documents } of rows)
      yield { type: 'corpus', term: key === '' ? undefined : term, count, documents };
  }
  for await (const rows of pagesOf(db, 'misspellings', sourceIds)) {
    for (const { key, intended } of rows) yield { type: 'misspelling', term: key, intended };
  }
  for await (const rows of pagesOf(db, 'hunspell', sourceIds)) {
    for (const { part, text } of rows) yield { type: 'hunspell', part, text };
  }
  for await (const rows of pagesOf(db, 'blocks', sourceIds)) {
    for (const { key, synonym_key } of rows)
      yield { type: 'block', term: key, synonym: synonym_key || undefined };
  }
}
