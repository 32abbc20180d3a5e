/** Services under different path prefixes of one origin share its storage. */
const KEY = `dictosaurus-token:${location.pathname}`;

let token: string | null = null;

try {
  token = sessionStorage.getItem(KEY);
} catch {
  // The browser forbids storage, so the token lasts only until a reload.
}

/** Keeps it until the tab is closed. */
export function keepToken(given: string): void {
  token = given;
  try {
    sessionStorage.setItem(KEY, given);
  } catch {
    // As above.
  }
}

export function hasToken(): boolean {
  return token !== null;
}

export function authorization(): Record<string, string> {
  return token === null ? {} : { authorization: `Bearer ${token}` };
}
