#!/usr/bin/env node
import { main } from '../cli/ruut-md.ts';

// In the bundle, chunks that load late import from this file, whose exports are set at its very end. So `main`, which
// loads them, must not start before that.
queueMicrotask(async () => {
  process.exitCode = await main(process.argv.slice(2));
});
