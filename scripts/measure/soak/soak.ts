import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seeded } from '../../random.js';
import { figure, table } from '../markdown.js';
import type { BenchOptions } from '../options.js';
import { CONTROLS, KINDS, Rounds, type Kind, type Outcome } from './rounds.js';

const KILLS_PER_CONTROL = 10;

/** Rounds that run at once, each on files of its own. */
const LANES = 4;

/** Kills each kind in turn, at a moment drawn evenly from the time that two of its steps take. */
export async function soak(
  kinds: readonly Kind[],
  kills: number,
  seed = 'soak',
): Promise<Map<Kind, Outcome[]>> {
  const folder = mkdtempSync(join(tmpdir(), 'dictosaurus-soak-'));
  const random = seeded(seed);
  const outcomes = new Map(kinds.map((kind): [Kind, Outcome[]] => [kind, []]));
  const spans = new Map<Kind, number>();
  try {
    const rounds = new Rounds(folder);
    await rounds.prepare();
    for (const kind of kinds) {
      const { twoStepsMs, failure } = await rounds.kill(kind);
      if (failure !== undefined)
        throw new Error(`${kind} failed though it ran to its end: ${failure}`);
      spans.set(kind, twoStepsMs!);
    }
    for (let round = 0; round < kills; round++) {
      const kind = kinds[round % kinds.length];
      const span = spans.get(kind)!;
      const outcome = await rounds.kill(kind, span * random(), random() < 0.5);
      // The span follows the machine's load.
      spans.set(
        kind,
        outcome.twoStepsMs === undefined ? span * 1.03 : (span + outcome.twoStepsMs) / 2,
      );
      outcomes.get(kind)!.push(outcome);
    }
    return outcomes;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function rowOf(name: string, outcomes: Outcome[]): string[] {
  const sum = (of: (outcome: Outcome) => number | boolean): string =>
    figure(outcomes.reduce((total, outcome) => total + Number(of(outcome)), 0));
  return [
    name,
    figure(outcomes.length),
    name === 'Control: edit, acknowledged first' ? '–' : sum(({ isInside }) => isInside),
    sum(({ tookEffect }) => tookEffect),
    sum(({ acknowledged }) => acknowledged),
    sum(({ failure }) => failure !== undefined),
  ];
}

export async function benchSoak({ kills }: BenchOptions): Promise<string> {
  const shares = Array.from({ length: LANES }, (_, lane) => Math.floor((kills + lane) / LANES));
  const lanes = await Promise.all(shares.map((share, lane) => soak(KINDS, share, `soak ${lane}`)));
  const outcomesOf = (kind: Kind): Outcome[] => lanes.flatMap((lane) => lane.get(kind)!);
  const all = KINDS.flatMap(outcomesOf);
  const controls = await soak(CONTROLS, CONTROLS.length * KILLS_PER_CONTROL);
  const failures = KINDS.flatMap((kind) =>
    outcomesOf(kind).flatMap(({ failure }) =>
      failure === undefined ? [] : `- ${kind}: ${failure}`,
    ),
  );
  if (failures.length > 0) process.exitCode = 1;
  const rows = [
    ...KINDS.map((kind) => rowOf(kind, outcomesOf(kind))),
    rowOf('All', all),
    ...CONTROLS.map((kind) => rowOf(`Control: ${kind}`, controls.get(kind)!)),
  ];
  const heading = ['Operation', 'Kills', 'Inside it', 'After its commit', 'Acknowledged', 'Failed'];
  return [table(heading, rows), ...failures].join('\n');
}
