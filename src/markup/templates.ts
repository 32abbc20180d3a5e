import type { Span } from './parts.js';

/** Tags of Liquid, Jinja, Handlebars, Hugo and ERB. Unclosed, one is sought only so far. */
export const TEMPLATE_TAG =
  /\{\{[^{}]{0,500}\}\}|\{%[^%]{0,500}%\}|\{#[^#]{0,500}#\}|<%[^%]{0,500}%>/;

const FRONT_MATTER =
  /^\ufeff?(?:---[ \t]*\r?\n(?=[ \t]*\S|\s*[\w-]+:)[^]*?^(?:---|\.\.\.)|\+\+\+[ \t]*\r?\n[^]*?^\+\+\+)[ \t]*$/my;

/** The YAML or TOML settings that open a page, or else its byte-order mark. It may be empty. */
export function frontMatterOf(source: string): Span {
  FRONT_MATTER.lastIndex = 0;
  const end = FRONT_MATTER.exec(source)?.[0].length ?? (source.startsWith('\ufeff') ? 1 : 0);
  return { start: 0, end };
}
