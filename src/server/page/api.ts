import type { CorrectedText, Correction } from '../../autocorrect/correction/corrections.js';
import { MAX_TERM_LENGTH } from '../../common/limits.js';
import type { Entry } from '../../dictosaurus.js';
import type { ExpandedQuery } from '../../expansion/expansion.js';
import type { Scored } from '../../repository/types.js';
import { authorization } from './token.js';

export type { Correction };

export const WORDS_LISTED = 100;

const PATIENCE_MS = 20_000;
const COMPLETIONS = 8;
const RHYMES_IN_ENTRY = 10;

/** In a shorter prefix, one slip fits nearly every word. */
const SHORTEST_PREFIX_WITH_TYPO = 4;

export class ServiceError extends Error {
  readonly status: number;
  /** A proxy's own 401 asks for something else. */
  readonly wantsToken: boolean;

  constructor({ status, headers }: Response, message: string) {
    super(message);
    this.status = status;
    this.wantsToken = status === 401 && headers.get('www-authenticate') === 'Bearer';
  }
}

export interface Lookup {
  query: string;
  entry: Entry | null;
  suggestions: Scored[];
  expansion: ExpandedQuery;
  /** The first rhymes take the service a second to index, and an entry does not wait for them. */
  rhymes: Promise<string[]>;
  /** The words that fit the query, if it has a pattern's wildcards. */
  matches: string[];
  /** In a query of several words, those that have a correction and no entry. */
  misspelt: string[];
}

export interface Rhymes {
  perfect: string[];
  near: string[];
}

interface Refusal {
  error?: { message?: string };
}

/** A proxy in front of the service may answer with something other than JSON. */
async function reasonIn(response: Response): Promise<string> {
  const body = (await response.json().catch(() => null)) as Refusal | null;
  return body?.error?.message ?? response.statusText;
}

async function request<Reply>(
  url: string,
  signal: AbortSignal,
  init?: RequestInit,
): Promise<Reply> {
  const response = await fetch(url, {
    ...init,
    headers: { ...init?.headers, ...authorization() },
    signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]),
  });
  if (!response.ok) throw new ServiceError(response, await reasonIn(response));
  return (await response.json()) as Reply;
}

function get<Reply>(
  route: string,
  query: Record<string, string>,
  signal: AbortSignal,
): Promise<Reply> {
  return request(`v1/${route}?${new URLSearchParams(query)}`, signal);
}

function post<Reply>(route: string, body: object, signal: AbortSignal): Promise<Reply> {
  return request(`v1/${route}`, signal, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
}

export async function wordsFrom(
  route: 'complete' | 'meaning' | 'matches' | 'rhymes',
  term: string,
  signal: AbortSignal,
  options: Record<string, string> = {},
): Promise<string[]> {
  const found = await get<Scored[]>(route, { term, limit: `${WORDS_LISTED}`, ...options }, signal);
  return found.map((each) => each.term);
}

export async function completionsOf(term: string, signal: AbortSignal): Promise<string[]> {
  if (term.trim() === '' || term.length > MAX_TERM_LENGTH) return [];
  const typos = term.length < SHORTEST_PREFIX_WITH_TYPO ? '0' : '1';
  return wordsFrom('complete', term, signal, { typos, limit: `${COMPLETIONS}` });
}

export async function rhymesOf(term: string, signal: AbortSignal): Promise<Rhymes> {
  const [perfect, near] = await Promise.all([
    wordsFrom('rhymes', term, signal),
    wordsFrom('rhymes', term, signal, { near: 'true' }),
  ]);
  return { perfect, near };
}

export function proofread(
  text: string,
  settings: { realWords: boolean; dialect?: string },
  signal: AbortSignal,
): Promise<CorrectedText> {
  return post('correct', { text, ...settings }, signal);
}

async function entryOf(term: string, signal: AbortSignal): Promise<Entry | null> {
  return term.length <= MAX_TERM_LENGTH ? get('entry', { term }, signal) : null;
}

async function misspeltIn({ groups }: ExpandedQuery, signal: AbortSignal): Promise<string[]> {
  const corrected = groups
    .filter(({ alternatives }) => alternatives.some(({ kind }) => kind === 'correction'))
    .map(({ text }) => text);
  const words = [...new Set(corrected)].filter((text) => !/\s/.test(text));
  const entries = await Promise.all(words.map((word) => entryOf(word, signal)));
  return words.filter((_, place) => !entries[place]);
}

export async function lookUp(query: string, signal: AbortSignal): Promise<Lookup> {
  const [entry, expansion] = await Promise.all([
    entryOf(query, signal),
    post<ExpandedQuery>('expand-query', { text: query }, signal),
  ]);
  const isUnknownTerm = !entry && query.length <= MAX_TERM_LENGTH;
  const rhymes = entry
    ? wordsFrom('rhymes', query, signal, { limit: `${RHYMES_IN_ENTRY}` }).catch(() => [])
    : Promise.resolve([]);
  const [suggestions, matches, misspelt] = await Promise.all([
    isUnknownTerm ? get<Scored[]>('suggestions', { term: query }, signal) : [],
    isUnknownTerm && /[?*]/.test(query) ? wordsFrom('matches', query, signal) : [],
    !entry && /\s/.test(query) ? misspeltIn(expansion, signal) : [],
  ]);
  return { query, entry, suggestions, expansion, rhymes, matches, misspelt };
}
