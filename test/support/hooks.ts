const cleanUps: (() => Promise<unknown>)[] = [];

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
