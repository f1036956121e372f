#!/usr/bin/env node
import { main } from '../cli/ruut-md.ts';

// In the bundle, `main` must wait until this module has finished loading, as chunks that load later import from it.
queueMicrotask(async () => {
  process.exitCode = await main(process.argv.slice(2));
});
