// `pnpm coverage [TEST FILE...]`: runs the everyday tests on a build that counts, and reports on the sources.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import libCoverage from 'istanbul-lib-coverage';
import libReport from 'istanbul-lib-report';
import reports from 'istanbul-reports';
import { globSync } from 'tinyglobby';
import { instrument, SOURCE } from './instrument.js';

const REPORT = '.cache/coverage';

/** Returns the exit code of the tests. */
function runTests(folder) {
  const env = { ...process.env, COVERAGE_COUNTS: folder };
  try {
    // Not through turbo, whose cache must not get this build.
    execSync('pnpm --recursive --filter=./packages/* build --log-level error', { env, stdio: 'inherit' });
    return spawnSync('vitest', ['run', '--project', 'main', ...process.argv.slice(2)], { env, stdio: 'inherit' })
      .status;
  } finally {
    for (const name of fs.readdirSync('packages')) fs.rmSync(`packages/${name}/dist`, { recursive: true, force: true });
    execSync('turbo build', { stdio: ['ignore', 'ignore', 'inherit'] });
  }
}

/** The counts of all processes, added up. A source that none of them loaded is in it too. */
function coverageIn(folder) {
  const sources = globSync('packages/*/src/**', { absolute: true }).filter((file) => SOURCE.test(file));
  const totals = Object.fromEntries(
    sources
      .map((file) => instrument(fs.readFileSync(file, 'utf8'), file).places)
      .map((places) => [places.path, places]),
  );
  for (const file of globSync('*.json', { cwd: folder, absolute: true })) {
    // Istanbul's names for the counts of statements, functions and branches.
    for (const { path: source, s, f, b } of JSON.parse(fs.readFileSync(file, 'utf8'))) {
      const total = totals[source];
      add(total.s, s);
      add(total.f, f);
      for (const key in b) add(total.b[key], b[key]);
    }
  }
  return libCoverage.createCoverageMap(totals);
}

function add(total, counts) {
  for (const key in counts) total[key] += counts[key];
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ruut-counts-'));
fs.chmodSync(folder, 0o777); // Some tests run the command as another user.
try {
  process.exitCode = runTests(folder) ?? 1;
  fs.rmSync(REPORT, { recursive: true, force: true });
  const context = libReport.createContext({ dir: REPORT, coverageMap: coverageIn(folder) });
  reports.create('text', { skipFull: true, skipEmpty: true, maxCols: 160 }).execute(context);
  for (const format of ['text-summary', 'html', 'json']) reports.create(format).execute(context);
  console.log(`Each line is in ${REPORT}/index.html.`);
} finally {
  fs.rmSync(folder, { recursive: true });
}
