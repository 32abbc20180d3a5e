import { bareListIn, listIn } from './list-literals.js';

const PLACEHOLDER = /^(?:[-–—]*|n\/a)$/i;

/** Separators inside brackets, and commas between digits, belong to the term. */
const SEMICOLONS = /\([^()]*\)|[;|\n]/g;
const COMMAS = /\([^()]*\)|(?<!\d),|,(?!\d)|[，、]/g;

/** Whether a cell only says that it has no value. */
export function isPlaceholder(cell: string): boolean {
  return PLACEHOLDER.test(cell);
}

/** Splits at semicolons, bars and line ends or, where there are none, at commas. */
export function splitSynonyms(cell: string): string[] {
  if (isPlaceholder(cell)) return [];
  const pattern = /[;|\n]/.test(cell) ? SEMICOLONS : COMMAS;
  return filled(listIn(cell) ?? bareListIn(cell) ?? splitOutsideBrackets(cell, pattern));
}

function splitOutsideBrackets(cell: string, pattern: RegExp): string[] {
  const items: string[] = [];
  let start = 0;
  for (const { 0: found, index } of cell.matchAll(pattern)) {
    if (found[0] === '(') continue;
    items.push(cell.slice(start, index));
    start = index + 1;
  }
  items.push(cell.slice(start));
  return items;
}

/** Whether `splitSynonyms` kept commas that may have been meant as separators too. */
export function mixesSeparators(cell: string): boolean {
  return /[;|\n]/.test(cell) && cell.includes(',') && !listIn(cell);
}

export function splitExamples(cell: string): string[] {
  return isPlaceholder(cell) ? [] : filled(listIn(cell) ?? cell.split('\n'));
}

export function filled(items: string[]): string[] {
  return items.map((item) => item.trim()).filter(Boolean);
}
