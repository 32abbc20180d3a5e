import type { ParseError } from 'jsonc-parser';
import { DictoSaurusError } from '../../common/errors.js';
import { readText, type TextOptions } from '../../files/input/text.js';
import { tooDeep } from '../json/items.js';
import { located } from '../shared/located-error.js';

/** Settings are held whole. */
const MAX_SETTINGS_LENGTH = 8_000_000;

const YAML = /\.ya?ml(?:\.gz)?$/i;
const JSONC = /\.(?:jsonc?|code-workspace)(?:\.gz)?$|\.cspellrc$/i;

export const holdsSettings = (path: string): boolean => YAML.test(path) || JSONC.test(path);

/** Parses YAML, or JSON that may have comments and trailing commas. */
export async function readSettings(path: string, options: TextOptions): Promise<unknown> {
  if (YAML.test(path)) {
    const { parseYaml } = await import('../json/yaml.js');
    return (await parseYaml(path, options)).documents.at(0)?.value ?? {};
  }
  let text = '';
  for await (const chunk of readText(path, options)) {
    if ((text += chunk).length <= MAX_SETTINGS_LENGTH) continue;
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `${path} has over ${MAX_SETTINGS_LENGTH.toLocaleString('en')} characters. Move its words to a list.`,
    );
  }
  const { parse, printParseErrorCode } = await import('jsonc-parser');
  const errors: ParseError[] = [];
  try {
    const parsed: unknown = parse(text, errors, { allowTrailingComma: true });
    if (errors.length === 0) return parsed;
  } catch (error) {
    throw error instanceof RangeError ? located(tooDeep(), path) : error;
  }
  const line = text.slice(0, errors[0].offset).split('\n').length;
  throw new DictoSaurusError(
    'FILE_INVALID',
    `${path}:${line}: this is not JSON (${printParseErrorCode(errors[0].error)}).`,
  );
}
