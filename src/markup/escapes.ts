const byNumber =
  (unsafe: RegExp) =>
  (text: string): string =>
    text.replace(unsafe, (sign) => `&#${sign.charCodeAt(0)};`);

/** How to write text so that it stays text, in each kind of place. */
export const ESCAPES = {
  markdown: (text: string): string => text.replace(/[\\`*_[\]<>&|~$]/g, '\\$&'),
  latex: (text: string): string => text.replace(/[&%$#_{}]/g, '\\$&'),
  html: byNumber(/[&<>]/g),
  doubleQuoted: byNumber(/[&<"]/g),
  singleQuoted: byNumber(/[&<']/g),
  unquoted: byNumber(/[&<>"'=`\s]/g),
};

/** Null where nothing may be changed. */
export type Escape = keyof typeof ESCAPES | null;
