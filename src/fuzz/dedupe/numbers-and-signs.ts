const NUMBER = /(?:(?<![\p{L}\p{N}])[-.])?\p{N}+(?:[.,]\p{N}+)*/u;
const ROMAN_NUMERAL = /(?<![\p{L}\p{M}])(?=[ivx])x{0,3}(?:i[xv]|v?i{0,3})(?![\p{L}\p{M}])/u;
/** The hash of `#12` and the hyphen of `e-mail` are punctuation. Those of `C#` and `A-` are not. */
const SIGN = /[\p{Sm}\p{Sc}\p{So}*%‰]|#(?!\p{N})|(?<=\p{L})#|(?<=[\p{L}\p{N}])-(?![\p{L}\p{N}])/u;
const NUMBER_OR_SIGN = new RegExp(`${NUMBER.source}|${ROMAN_NUMERAL.source}|${SIGN.source}`, 'gu');

/** What tells `Room 101` from `Room 102` and `C++` from `C#`, in order, as one string. */
export function numbersAndSigns(text: string): string {
  const plain = text.replace(/[™®©]/g, '').normalize('NFKC').toLowerCase().replace(/[−–]/g, '-');
  return plain.match(NUMBER_OR_SIGN)?.join(' ') ?? '';
}
