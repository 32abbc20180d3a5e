import { fileURLToPath } from 'node:url';
import { checkString, invalidArgument } from '../common/arguments.js';

export function pathOfFileUrl(name: string, url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    throw invalidArgument(name, 'a path, or a file:/// URL of this machine', 'file://…');
  }
}

export function checkPath(name: string, path: unknown): string {
  const text =
    path instanceof URL && path.protocol === 'file:'
      ? pathOfFileUrl(name, path.href)
      : checkString(name, path);
  if (text === '' || text.includes('\0')) throw invalidArgument(name, 'a path', text);
  return text;
}
