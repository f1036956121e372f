#!/usr/bin/env node
import { main } from '../cli/ruut-md.ts';

main(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
