// Puts counters into the TypeScript sources themselves, before any tool has bundled or minified them. So a line has the
// same counter in the library, in the commands, and in a test that imports its file.
import { normalize } from 'node:path';
import { createInstrumenter } from 'istanbul-lib-instrument';

export const SOURCE = /packages\/[\w-]+\/src\/.*(?<!\.d)\.ts$/;

/** Returns the code with its counters, and the places that they stand for. */
export function instrument(code, file) {
  const instrumenter = createInstrumenter({
    esModules: true,
    preserveComments: true,
    parserPlugins: ['typescript', 'importAttributes'],
    coverageGlobalScope: 'globalThis',
    coverageGlobalScopeFunc: false,
  });
  return { code: instrumenter.instrumentSync(code, normalize(file)), places: instrumenter.lastFileCoverage() };
}

/** A plugin for both tsdown and vitest. Each process that runs the result saves its counts in the folder. */
export function countInto(folder) {
  const start = `globalThis.saveCounts ??= (${startSaving})(${JSON.stringify(folder)});`;
  return {
    name: 'count-into',
    enforce: 'pre',
    transform: (code, id) => (SOURCE.test(id) ? { code: `${instrument(code, id).code}\n${start}`, map: null } : null),
  };
}

/** This is copied into the sources as text, so it can import nothing. */
function startSaving(folder) {
  const { writeFileSync, renameSync } = process.getBuiltinModule('fs');
  const file = `${folder}/${process.pid}-${Math.random()}`;
  function save() {
    const counts = Object.values(globalThis.__coverage__ ?? {}).map(({ path, s, f, b }) => ({ path, s, f, b }));
    writeFileSync(file, JSON.stringify(counts));
    renameSync(file, `${file}.json`);
  }
  process.on('exit', save);
  // A test ends --watch with a signal, which leaves no time to save.
  setInterval(save, 100).unref();
  return save;
}
