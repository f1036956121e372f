// Runs the steps of action.yml on a shallow clone below the workspace, as actions/checkout makes with `path:`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import MarkdownIt from 'markdown-it';
import { afterAll, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { fence, has, markerPair, project, repo } from '../support/files.js';
import { guide } from '../support/guide.js';
import { runSteps } from './runner.js';
import { freshClone, pagesWithSymbols, readYaml } from './support.js';

const action = readYaml('action.yml');
const actionPath = freshClone(fs.mkdtempSync(`${os.tmpdir()}/ruut-action-`));
afterAll(() => fs.rmSync(actionPath, { recursive: true }));

/** A project with a commit of these files, and one more for each rename. */
function checkedOut(files, ...renames) {
  const { git, path, root, read, write } = project({ '../workspace/': '', '../temp/': '', ...files });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'All']]) git(...args);
  for (const rename of renames) {
    git('mv', ...rename);
    git('commit', '-m', 'Rename');
  }
  const gitThere = (...args) => git('-C', path('../workspace/site'), ...args);
  git('init', path('../workspace/site'));
  gitThere('remote', 'add', 'origin', `file://${root}`);
  // Like the merge commit of a pull request, this one is on no branch of the remote.
  git('update-ref', 'refs/pull/1/merge', 'HEAD');
  git('update-ref', '-d', 'HEAD');
  gitThere('fetch', '--no-tags', '--depth=1', 'origin', '+refs/pull/1/merge:refs/remotes/pull/1/merge');
  gitThere('checkout', 'refs/remotes/pull/1/merge');

  function run(inputs = {}, env = {}) {
    write({ '../summary.md': '' });
    const given = { 'working-directory': 'site', ...inputs };
    const context = {
      ...Object.fromEntries(
        Object.entries(action.inputs).map(([key, input]) => [`inputs.${key}`, given[key] ?? input.default]),
      ),
      'github.action_repository': 'owner/ruut-md',
      'github.action_ref': 'v1',
    };
    const result = runSteps(action.runs.steps, {
      workspace: path('../workspace'),
      context,
      env: {
        GITHUB_ACTION_PATH: actionPath,
        GITHUB_SERVER_URL: 'https://example.com',
        GITHUB_STEP_SUMMARY: path('../summary.md'),
        RUNNER_TEMP: path('../temp'),
        ...env,
      },
    });
    return { ...result, annotations: result.log.match(/^::error.*/gm) ?? [], summary: read('../summary.md') };
  }
  return { run, gitThere, path };
}

const LINKED = { 'docs/a.md': '# A\n\nSee [the cart](../shop/cart.txt).\n', 'shop/cart.txt': 'one\n' };
const RENAME = ['shop/cart.txt', 'shop/basket.txt'];

test('with no input, it fetches the history and marks the line of a dead link', () => {
  const { run, gitThere } = checkedOut(LINKED, RENAME);
  // An earlier step may have made a commit that the remote lacks.
  gitThere('commit', '--allow-empty', '-m', 'Local');
  const head = gitThere('rev-parse', 'HEAD');
  const { status, annotations, summary, log } = run();
  expect(status, log).toBe(1);
  expect(annotations).toEqual([expect.stringMatching(/^::error file=docs\/a\.md,line=3,col=16::.*shop\/basket\.txt/)]);
  expect(summary).toMatch(
    /^### ruut-md found stale docs\n\n```text\n\$ ruut-md --audit --select all\ndocs\/a\.md:3:16: /,
  );
  expect(summary).not.toMatch(/::error|--check/);
  expect([gitThere('rev-parse', 'HEAD'), gitThere('status', '--porcelain')]).toEqual([head, '']);
});

test('with a config, it runs --check too, even after a finding, and names a command for the reader', () => {
  const files = { ...LINKED, 'ruut.config.json': '{files: ["R.md"]}', 'R.md': markerPair('a', 'old\n'), a: 'new\n' };
  const { status, annotations, summary } = checkedOut(files, RENAME).run();
  expect(status).toBe(1);
  expect(annotations.slice(1)).toEqual([
    '::error file=R.md,line=2::this file is stale; run: npx git+https://example.com/owner/ruut-md.git#v1 --write',
  ]);
  expect(summary).toMatch(/--audit.*\$ ruut-md --check\n.*\+new/s);
});

test('a config that lists no pages gets no --check', () => {
  const { status, summary, log } = checkedOut({ ...LINKED, 'ruut.config.json': '{paths: true}' }).run();
  expect(status, log).toBe(0);
  expect(summary.match(/^###.*/gm)).toEqual(['### ruut-md passed']);
});

test('it runs symbol with parsers of its own, and fetches nothing for --check', () => {
  const { run, gitThere } = checkedOut({ ...LINKED, ...pagesWithSymbols() }, RENAME);
  const { status, log } = run({ args: '--check README.md' });
  expect(status, log).toBe(0);
  expect(log).toContain('1 file up to date');
  expect(gitThere('rev-parse', '--is-shallow-repository')).toBe('true\n');
});

test('an input is data, and so is a page in the summary', () => {
  const name = '$(touch ran) `touch ran`; *.md';
  const { run, path } = checkedOut({ [name]: markerPair('a', fence('', '<b>old</b>')), a: '# New\n' });
  const { status, summary } = run({ args: `--check\n"${name}"` });
  expect(status).toBe(1);
  expect(fs.existsSync(path('../workspace/site/ran'))).toBe(false);
  const blocks = new MarkdownIt().parse(summary, {}).map(({ type }) => type);
  expect(blocks).toEqual(['heading_open', 'inline', 'heading_close', 'fence']);
  expect(action.runs.steps.filter((step) => step.run.includes('${{'))).toEqual([]);

  expect(run({ args: '--check "a.md' })).toMatchObject({
    status: 2,
    annotations: ['::error::ruut-md: the input "args" has a quote that is not closed'],
  });
});

test('if the history cannot be fetched, it says what to set', () => {
  const { run, gitThere, path } = checkedOut(LINKED, RENAME);
  gitThere('remote', 'set-url', 'origin', path('../gone'));
  expect(run()).toMatchObject({ status: 2, annotations: [expect.stringContaining('"fetch-depth: 0"')] });
});

test('without Node, it says what to add', () => {
  const { run, path } = checkedOut(LINKED);
  fs.symlinkSync('/bin/bash', path('../temp/bash'));
  expect(run({}, { PATH: path('../temp') })).toMatchObject({
    status: 2,
    annotations: [expect.stringContaining('actions/setup-node')],
  });
});

test.runIf(has('actionlint'))("actionlint accepts our workflows, the guide's, and the steps of the action", () => {
  const inputs = Object.fromEntries(Object.keys(action.inputs).map((name) => [name, { type: 'string' }]));
  const steps = {
    on: { workflow_call: { inputs } },
    jobs: { all: { 'runs-on': 'ubuntu-latest', steps: action.runs.steps } },
  };
  const [, inGuide] = /title="\.github.*?\n(.*?)```/s.exec(guide('audit'));
  const { path } = project({ 'steps.yml': stringify(steps), 'guide.yml': inGuide });
  for (const files of [[], [path('steps.yml'), path('guide.yml')]])
    expect(spawnSync('actionlint', files, { cwd: repo, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});
