// Rehearses the release workflow against a registry on loopback, and installs from there by name.
import fs from 'node:fs';
import os from 'node:os';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fence, PACKAGES, project, repo, writeFiles } from '../support/files.js';
import { npm } from '../support/pack.js';
import { copyDependencies, startRegistry } from './registry.js';
import { runSteps } from './runner.js';
import { freshClone, readYaml, shell, tarballs } from './support.js';

const { jobs } = readYaml('.github/workflows/release.yml');
const { version } = JSON.parse(fs.readFileSync(`${repo}package.json`, 'utf8'));
const ADDRESS = 'https://example.com/owner/ruut-md';
const scratch = fs.mkdtempSync(`${os.tmpdir()}/ruut-release-`);
const workspace = `${scratch}/workspace`;
let registry;

function runJob(steps, tag = `v${version}`) {
  return runSteps(steps, {
    workspace,
    context: { 'steps.registry.outputs.url': registry.url, 'secrets.NPM_TOKEN': registry.token },
    env: {
      GITHUB_SERVER_URL: 'https://example.com',
      GITHUB_REPOSITORY: 'owner/ruut-md',
      GITHUB_REF_NAME: tag,
      RUNNER_TEMP: scratch,
      // If this test itself runs on GitHub, npm must not find the job's identity.
      ACTIONS_ID_TOKEN_REQUEST_URL: '',
    },
  });
}

const PACK = jobs.pack.steps.filter(({ run }) => run);
// The step that asks npm for its usual registry is left out. Provenance is off, as only GitHub can sign it.
const PUBLISH = jobs.publish.steps
  .filter(({ run, id }) => run && id !== 'registry')
  .map((step) => ({ ...step, env: { ...step.env, PROVENANCE: 'false' } }));

beforeAll(async () => {
  // Nothing is run unless every command that asks a registry names ours.
  const commands = [...PACK, ...PUBLISH].flatMap(({ run }) => run.match(/\b(?:publish|view) .*/g) ?? []);
  expect(commands.map((command) => command.includes('--registry "$REGISTRY"'))).toEqual([true, true]);

  registry = await startRegistry(`${scratch}/registry`);
  writeFiles(`${scratch}/dependencies`, { 'package.json': '{}' });
  npm(`${scratch}/dependencies`, 'install', ...tarballs);
  await copyDependencies(`${scratch}/dependencies`, registry);
  // The two Yarns share the name of their bin, so each is run by its path.
  writeFiles(`${scratch}/yarns`, { 'package.json': '{}' });
  npm(`${scratch}/yarns`, 'install', '--ignore-scripts', '--no-bin-links', 'yarn@1', '@yarnpkg/cli-dist@4');

  freshClone(workspace);
  const { status, log } = runJob([...PACK, ...PUBLISH]);
  expect(status, log).toBe(0);
});

afterAll(() => {
  registry?.stop();
  fs.rmSync(scratch, { recursive: true });
});

test('the workflow publishes with provenance, and only after the tests', () => {
  expect(jobs.publish).toMatchObject({ needs: ['test', 'pack'], permissions: { 'id-token': 'write' } });
  expect(jobs.publish.steps.at(-1).env.PROVENANCE).toBe('true');
});

test.each(PACKAGES)(
  '%s has the address of the repository, in its manifest and in the links of its README',
  async (folder) => {
    const name = folder === 'core' ? '@ruut/core' : folder;
    const { versions, readme } = await (await fetch(registry.url + name)).json();
    expect(versions[version]).toMatchObject({
      repository: { type: 'git', url: `git+${ADDRESS}.git`, directory: `packages/${folder}` },
      homepage: `${ADDRESS}#readme`,
      bugs: { url: `${ADDRESS}/issues` },
      publishConfig: { access: 'public' },
    });
    const files = readme.match(/(?<=\]\()[^)#]+/g).map((link) => link.replace(`${ADDRESS}/blob/v${version}/`, repo));
    expect(files.filter((file) => !file.startsWith(repo) || !fs.existsSync(file))).toEqual([]);
  },
);

test('a second run publishes nothing, and passes', () => {
  const { status, log } = runJob(PUBLISH);
  expect([status, log.match(/is published already/g).length]).toEqual([0, 4]);
});

test('a tag that is not the version stops the release', () => {
  const prepare = PACK.filter(({ run }) => run.includes('prepare-release'));
  expect(runJob(prepare, 'v99.0.0')).toMatchObject({ status: 1, log: expect.stringContaining('The tag is v99.0.0') });
});

const YARN_1 = `node ${scratch}/yarns/node_modules/yarn/bin/yarn.js`;
const YARN_4 = `node ${scratch}/yarns/node_modules/@yarnpkg/cli-dist/bin/yarn.js`;
const YARN_4_SETTINGS = 'YARN_UNSAFE_HTTP_WHITELIST=127.0.0.1 YARN_NPM_MINIMAL_AGE_GATE=0';
const USE_PLUGINS = `
  import 'markdown-it-ruut';
  import 'remark-ruut';
  import { expand } from 'ruut-md';
  console.log((await expand('~~~ruut\\na (b)\\n~~~')).text);
`;

// Each has a cache of its own, which keeps these packages out of the user's.
test.each([
  ['npm', (url) => `npm install --cache ../cache --registry ${url}`, 'npx --no --'],
  ['pnpm', (url) => `pnpm add --store-dir ../store --cache-dir ../cache --registry ${url}`, 'pnpm exec'],
  [
    'Yarn 1',
    (url) => `YARN_REGISTRY=${url} ${YARN_1} add --cache-folder ../cache --registry ${url}`,
    `${YARN_1} --silent`,
  ],
  ["Yarn 4, with Plug'n'Play,", (url) => `${YARN_4_SETTINGS} YARN_NPM_REGISTRY_SERVER=${url} ${YARN_4} add`, YARN_4],
])('%s installs by name, without being told of core, and runs the main job', (_, add, runner) => {
  const { root, path } = project({
    'package.json': '{"type": "module"}',
    'README.template.md': fence('ruut dir=src'),
    'src/a.js': '',
    'use.js': USE_PLUGINS,
  });
  const run = (command) => shell(root, `export YARN_GLOBAL_FOLDER=${path('../yarn')}\n${command}`);
  const { status, stdout, stderr } = run(`${add(registry.url)} -D ruut-md remark-ruut markdown-it-ruut`);
  expect(status, stdout + stderr).toBe(0);
  expect(run(`${runner} ruut-md README.template.md`).stdout).toBe(fence('text', 'src/', '└── a.js'));
  expect(run(`${runner.startsWith('npx') ? '' : runner} node use.js`).stdout).toContain('a\n└── b');
});
