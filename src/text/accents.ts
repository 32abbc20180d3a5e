const PLAIN_ASCII = /^[A-Za-z0-9]*$/;

/** `naïve` is `naive`. Only the accents of Latin, Greek and Cyrillic letters are dropped. */
export function withoutAccents(text: string): string {
  if (PLAIN_ASCII.test(text)) return text;
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/ı/g, 'i')
    .normalize('NFC');
}
