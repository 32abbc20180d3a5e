/** What lies between semicolons, leaving alone those in quotes or brackets. */
const CLAUSE = /(?:"[^"]*"|\([^()]*\)|[^;"(]+|["(])+/g;
const QUOTE_OR_BRACKETS = /"[^"]*"|\([^()]*\)/g;

/** What stands between a definition and an example in the same clause. */
const LEAD_IN = /(?<![\s,:])[\s,:]*(?:\b(?:(?:as in )?e\.g\.|for example)[\s,:]*)?$/;

/** The quotation that follows is a part of the sentence. */
const MENTION = /\b(?:as|in|phrases?|expressions?|words?|terms?|and|or)$/;

/** `"dirty" is often used in combination` is a note on usage, not an example. */
const NOTE = /^\s+(?:is|are|means?|(?:and|or) "[^"]*" are)\b/;

/**
 * Splits `a range: "a gamut of moods"; "ran the gamut" - Anon; (dated)` into the definition
 * `a range; (dated)` and two examples. The names of authors are dropped.
 */
export function parseGloss(gloss: string): { definition: string; examples: string[] } {
  if (!gloss.includes('"')) return { definition: withoutLooseEnd(gloss), examples: [] };
  const prose: string[] = [];
  const examples: string[] = [];
  for (const clause of clausesOf(gloss)) {
    const quotes = [...clause.matchAll(QUOTE_OR_BRACKETS)].filter(([text]) => text[0] === '"');
    if (quotes.length === 0 || isMention(clause, quotes[0])) {
      prose.push(clause);
      continue;
    }
    prose.push(clause.slice(0, quotes[0].index).replace(LEAD_IN, ''));
    for (const [quote] of quotes) examples.push(quote.slice(1, -1).trim());
  }
  return {
    definition: withoutLooseEnd(prose.filter(Boolean).join('; ')),
    examples: examples.filter(Boolean),
  };
}

function withoutLooseEnd(text: string): string {
  return text.replace(/(?<![\s,;:])[\s,;:]+$/, '');
}

function clausesOf(gloss: string): string[] {
  const clauses = hasOpenQuote(gloss) ? gloss.split(';') : (gloss.match(CLAUSE) ?? []);
  return clauses.map((clause) => withQuotesClosed(clause.trim()));
}

function hasOpenQuote(text: string): boolean {
  return text.split('"').length % 2 === 0;
}

function withQuotesClosed(clause: string): string {
  if (!hasOpenQuote(clause)) return clause;
  if (!clause.endsWith('"')) return `${clause}"`;
  return `"${clause.slice(0, -1).replaceAll('"', '')}"`;
}

function isMention(clause: string, quote: RegExpExecArray): boolean {
  const before = clause.slice(0, quote.index).trimEnd();
  return MENTION.test(before) || NOTE.test(clause.slice(quote.index + quote[0].length));
}
