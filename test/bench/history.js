// How the time of the audit grows with a project's history, and with the references that it has to explain.
import assert from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { bin, fence, lines } from '../support/files.js';
import { section, times } from './inputs.js';
import { compare, peakMemory, run, workFolder } from './measure.js';

const PAGES = 2000;
const FILES_PER_PAGE = 8;
/** In every tenth package, one file that its page draws, links to and names has been renamed. */
const STALE = PAGES / 10;

/** A command of `git fast-import`. */
const put = (path, text) => `M 644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`;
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
  return times(count, (number) => (number ? changeOf(number) : times(PAGES, packageOf).join('')));
}

/** A checkout of commits that are given as commands of `git fast-import`. */
function checkoutOf(commits) {
  const head = (number) =>
    `commit refs/heads/main\ncommitter a <a@example.com> ${1.6e9 + number * 3600} +0000\ndata 0\n`;
  const cwd = workFolder({});
  run(cwd, 'git', 'init', '-q', '-b', 'main');
  const input = commits.map((commands, number) => head(number) + commands).join('');
  execFileSync('git', ['fast-import', '--quiet'], { cwd, input });
  run(cwd, 'git', 'reset', '-q', '--hard');
  return cwd;
}

/** A run of all checks, which must have so many findings. */
function auditing(cwd, findings, nodeFlags = []) {
  const settings = { cwd, env: { PATH: process.env.PATH }, encoding: 'utf8', maxBuffer: 2 ** 28 };
  return {
    work: () => spawnSync(process.execPath, [...nodeFlags, bin('ruut-md'), '--audit', '--select', 'all'], settings),
    check: ({ stdout }) => assert.equal(stdout.match(/^\S+:\d+:\d+: /gm)?.length, findings),
  };
}

/** Each stale package has a row, a link and a path in code for its renamed file. */
const withCommits = (count, nodeFlags) => auditing(checkoutOf(commitsOf(count)), 3 * STALE, nodeFlags);

function withDeadDefinitions(count) {
  const files = times(count, (index) => put(`old/file${index}.ts`, codeOf(index)));
  const page = times(count, (index) => `See [file ${index}].\n\n[file ${index}]: old/file${index}.ts\n\n`);
  return auditing(checkoutOf([files.join('') + put('README.md', page.join('')), 'R old new\n']), count);
}

function withDeadAnchors(count) {
  const guide = (word) =>
    put('guide.md', times(count, (index) => `## ${word} ${index}\n\nAbout ${index}.\n\n`).join(''));
  const page = times(count, (index) => `- [How](guide.md#step-${index})\n`);
  return auditing(checkoutOf([guide('Step') + put('README.md', page.join('')), guide('Part')]), count);
}

/** A link, an anchor and a range of lines break in the second commit, and the page is edited in each one after it. */
function withVersions(count) {
  const links = '[The file](old.ts), [its use](#use) and [its start](code.ts#L1-L2).';
  const page = (heading, version) =>
    put('README.md', lines(links, '', `## ${heading}`, '', ...times(30, section), version));
  const commits = [
    put('old.ts', codeOf('old')) + put('code.ts', codeOf('code')) + page('Use', 0),
    `R old.ts new.ts\n${put('code.ts', `// A notice.\n${codeOf('code')}`)}${page('Usage', 0)}`,
    ...times(count - 2, (version) => page('Usage', version + 1)),
  ];
  return auditing(checkoutOf(commits), 3);
}

const growth = (what, contender, count) => ({
  name: `--audit --select all with ${(10 * count).toLocaleString('en')} ${what}, over a tenth of them`,
  must: 12,
  measure: () => compare(3, contender(10 * count), contender(count)),
});

export const historyRows = [
  growth('commits', withCommits, 2000),
  growth('dead link definitions in one page', withDeadDefinitions, 900),
  growth('dead anchors in one page', withDeadAnchors, 900),
  growth('versions of a page', withVersions, 100),
  {
    name: 'memory for --audit --select all with 2,000 pages and 20,000 commits',
    must: 400,
    measure: () => peakMemory((nodeFlags) => withCommits(20_000, nodeFlags)),
  },
];
