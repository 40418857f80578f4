#!/usr/bin/env node
import { InputError } from '#contracts';
import { StartError } from '#threads';
import { EXIT, UsageError } from './exit.ts';
import { run } from './program.ts';

// A reader such as `head` may close the pipe before everything is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await run();
} catch (error) {
  const isBadInput =
    error instanceof UsageError || error instanceof InputError || error instanceof StartError;
  console.error(isBadInput ? error.message : error);
  process.exitCode = isBadInput ? EXIT.badInput : EXIT.fault;
}
