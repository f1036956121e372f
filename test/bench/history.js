// `--audit` and `--audit --paths` on a project with a long history.
import assert from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { bin, fence, lines } from '../support/files.js';
import { section, times } from './inputs.js';
import { compare, earlierRelease, peakMemory, run, workFolder } from './measure.js';

const PAGES = 2000;
const COMMITS = 5000;
const FILES_PER_PAGE = 8;
/** In every tenth package, one file that its page draws, links to and names has been renamed. */
const STALE = PAGES / 10;

const folderOf = (index) => `packages/group${index % 20}/part${index}`;
const nameOf = (index, file) => `file${index}-${file}.ts`;
const codeOf = (path, version = 0) =>
  lines(...times(20, (line) => `export const value${line} = '${path}';`), `// ${version}`);

/** A page has prose, a drawing of its package, ten links and three paths in code. Every tenth also draws something else. */
function pageOf(index) {
  const names = times(FILES_PER_PAGE, (file) => nameOf(index, file));
  const rows = names.map((name, row) => `    ${row < names.length - 1 ? '├' : '└'}── ${name}  # what it does`);
  const links = [...names.map((name) => `src/${name}`), '/guide/start', 'https://example.com/'];
  return lines(
    section(0),
    fence('text', `part${index}/`, '└── src/', ...rows),
    ...links.map((url, at) => `- [Link ${at}](${url})${at < 3 ? ` is about \`${url}\`.` : ''}`),
    '',
    index % 10 === 5 ? fence('', 'my-app/', '├── src/', '│   └── main.ts', '└── app.toml') : '',
    section(1),
  );
}

/** After the first, each commit edits a file. Every fifth adds a scratch file and deletes another, and 200 rename one. */
function commitsOf(count) {
  const put = (path, text) => `M 644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`;
  const source = (index, file) => `${folderOf(index)}/src/${nameOf(index, file)}`;
  const packageOf = (index) =>
    put(`${folderOf(index)}/README.md`, pageOf(index)) +
    times(FILES_PER_PAGE, (file) => put(source(index, file), codeOf(source(index, file)))).join('');
  const gap = Math.floor(count / STALE);

  function changeOf(number) {
    const edited = source(number % PAGES, 7);
    const scratch = (at) => `${folderOf(at % PAGES)}/notes${at}.txt`;
    const index = Math.floor(number / gap) * 10;
    return [
      put(edited, codeOf(edited, number)),
      number % 5 === 0 ? `${put(scratch(number), `${number}\n`)}D ${scratch(number - 5)}\n` : '',
      number % gap === 1 && index < PAGES ? `R ${source(index, 0)} ${folderOf(index)}/src/renamed${index}.ts\n` : '',
    ].join('');
  }
  const head = (number) =>
    `commit refs/heads/main\ncommitter a <a@example.com> ${1.6e9 + number * 3600} +0000\ndata 0\n`;
  return times(count, (number) => head(number) + (number ? changeOf(number) : times(PAGES, packageOf).join(''))).join(
    '',
  );
}

const projects = new Map();

function projectOf(commits) {
  if (!projects.has(commits)) {
    const cwd = workFolder({});
    run(cwd, 'git', 'init', '-q', '-b', 'main');
    execFileSync('git', ['fast-import', '--quiet'], { cwd, input: commitsOf(commits) });
    run(cwd, 'git', 'reset', '-q', '--hard');
    projects.set(commits, cwd);
  }
  return projects.get(commits);
}

function auditing({ paths = false, commits = COMMITS, script = bin('ruut-md'), nodeFlags = [] } = {}) {
  const settings = { cwd: projectOf(commits), env: { PATH: process.env.PATH }, encoding: 'utf8' };
  const counts = `: ${PAGES} trees checked, ${STALE} stale, ${PAGES / 10} left alone${paths ? `; .* ${2 * STALE} dead` : '\n'}`;
  return {
    work: () => spawnSync(process.execPath, [...nodeFlags, script, '--audit', ...(paths ? ['--paths'] : [])], settings),
    check: ({ stderr }) => assert.match(stderr, new RegExp(counts)),
  };
}

/** The time of a contender so many times over, and then that of one pass over the history. */
function budget(factor, { work, check }) {
  const timed = (step) => {
    const start = performance.now();
    return { result: step(), time: performance.now() - start };
  };
  const log = () => run(projectOf(COMMITS), 'git', 'log', '--no-renames', '--diff-filter=D', '--name-only');
  return {
    work: () => [timed(work), timed(log)],
    check: ([own]) => check(own.result),
    time: ([own, logged]) => factor * own.time + logged.time,
  };
}

function overLychee() {
  const args = ['--offline', '--no-progress', '--root-dir', projectOf(COMMITS), '.'];
  if (spawnSync('lychee', ['--version']).error) return { detail: 'lychee is not on the PATH', result: Number.NaN };
  return compare(5, auditing({ paths: true }), {
    work: () => spawnSync('lychee', args, { cwd: projectOf(COMMITS), encoding: 'utf8', maxBuffer: 2 ** 28 }),
    check: ({ stdout }) => assert.match(stdout, new RegExp(` ${PAGES + STALE} Errors`)),
  });
}

export const historyRows = [
  {
    name: '--audit --paths with history, over two plain audits and a git log',
    must: 1,
    measure: () => compare(5, auditing({ paths: true }), budget(2, auditing())),
  },
  {
    name: '--audit with history, over 1.5 audits of 599704f and a git log',
    must: 1,
    measure: () => compare(5, auditing(), budget(1.5, auditing({ script: earlierRelease('599704f') }))),
  },
  {
    name: '--audit --paths with ten times the history, over that with 2,000 commits',
    must: 12,
    measure: () => compare(3, auditing({ paths: true, commits: 20_000 }), auditing({ paths: true, commits: 2000 })),
  },
  {
    name: 'memory for --audit --paths with history',
    must: 400,
    measure: () => peakMemory((nodeFlags) => auditing({ paths: true, nodeFlags })),
  },
  { name: '--audit --paths with history, over lychee --offline', goal: 3, measure: overLychee },
];
