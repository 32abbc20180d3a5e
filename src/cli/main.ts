#!/usr/bin/env node
import { CommanderError } from 'commander';
import { codeOf, DictoSaurusError } from '../common/errors.js';
import { complain, EXIT } from './output.js';
import { createProgram } from './program.js';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: Error) => {
    // Whoever reads, such as `head`, has all that it wants.
    if (codeOf(error) === 'EPIPE') process.exit();
    if (stream === process.stdout) complain(`Cannot write the output (${error.message}).`);
    process.exit(EXIT.failed);
  });
}

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof DictoSaurusError) complain(error.message);
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.failed;
}
