// Takes the steps that it is given until it is killed. Plain JavaScript, so that it starts quickly.
import { appendFileSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { loadPackage } from '../load.js';

const { Vocabulary } = await loadPackage();
const steps = JSON.parse(process.argv[2]);

/** Unbuffered, so that the last line says where the kill landed. */
const say = (line) => writeSync(1, `${line}\n`);

let writer;
const edit = async ({ target, words }) =>
  (writer ??= await Vocabulary.open(target)).addWords(words);

async function once(target, job) {
  const vocabulary = await Vocabulary.open(target);
  await job(vocabulary);
  await vocabulary.close();
}

const ACTIONS = {
  edit,
  import: ({ target, file }) => once(target, (it) => it.import(file, { source: 'imported' })),
  backup: ({ target, file }) => Vocabulary.backup(target, file),
  restore: ({ target, file }) => Vocabulary.restore(file, target),
  migration: ({ target, words }) => once(target, (it) => it.addWords(words)),
  'edit, acknowledged first': edit,
  'restore, by copying'({ target, file }) {
    const bytes = readFileSync(file);
    writeFileSync(target, '');
    for (let at = 0; at < bytes.length; at += 512)
      appendFileSync(target, bytes.subarray(at, at + 512));
  },
};

// Code that loads on first use would otherwise take many of the kills.
await Vocabulary.verify(`${steps[0].target}.absent`).catch(() => undefined);
for (const step of steps) {
  const isEarly = step.kind === 'edit, acknowledged first';
  say('begun');
  if (isEarly) say('done');
  await ACTIONS[step.kind](step);
  if (!isEarly) say('done');
}
process.kill(process.pid, 'SIGKILL');
