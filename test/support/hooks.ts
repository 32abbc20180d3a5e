// Mocha requires this file, but imports a test file that has a top-level await, which loads a second
// copy. Both must fill the one list that the hook reads.
const shared = globalThis as { cleanUps?: (() => Promise<unknown>)[] };
const cleanUps = (shared.cleanUps ??= []);

/** For a shared module. Its own `after` would serve only the first test file that loads it. */
export function afterTests(cleanUp: () => Promise<unknown>) {
  cleanUps.push(cleanUp);
}

/** Mocha runs this after the last file or, when files run side by side, after each. */
export const mochaHooks = {
  async afterAll() {
    for (const cleanUp of cleanUps) await cleanUp();
  },
};
