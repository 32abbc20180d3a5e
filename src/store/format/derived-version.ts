import { damaged, tooNew } from '../connecting/database-errors.js';
import type { Settings } from '../content/settings.js';

/**
 * The version of the segments, k-grams, models and alternatives that this release builds. Raise it
 * when they are built differently, and each database's next write builds them again.
 */
export const DERIVED_VERSION = 2;

/** Every released database must be readable as it is, so this stays while the layouts do. */
const OLDEST_READABLE_VERSION = 1;

/** Refuses what a newer release built, which is neither read nor replaced. */
export function derivedVersionOf({ derivedVersion = 1 }: Settings, name: string): number {
  if (derivedVersion > DERIVED_VERSION) throw tooNew(name, `index version ${derivedVersion}`);
  return derivedVersion;
}

export function checkDerivedReadable(settings: Settings, name: string): void {
  const version = derivedVersionOf(settings, name);
  if (!(version >= OLDEST_READABLE_VERSION))
    throw damaged(name, `its index has the unknown version ${version}`);
}
