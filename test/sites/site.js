import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { repo, writeFiles } from '../support/files.js';
import { npm, pack } from '../support/pack.js';

/** The examples have no lockfiles. Installing what was current on a fixed day keeps the tests repeatable. */
const VERSIONS_AS_OF = '2026-12-21';
/** Each major version, and what to install over the example's for it. */
export const VITEPRESS = [
  ['1', []],
  ['2', ['vitepress@2.0.0-alpha.21']],
];
const NO_TELEMETRY = { ASTRO_TELEMETRY_DISABLED: '1', NEXT_TELEMETRY_DISABLED: '1' };
const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };

/** What Astro 7 asks for. Astro 6 takes a little less. */
const NODE_FOR_ASTRO = '22.23.4';

/** Whether this Node is too old for today's Astro. If so, it says that the site is skipped. */
export function isTooOldForAstro(site) {
  const isTooOld = process.versions.node.localeCompare(NODE_FOR_ASTRO, 'en', { numeric: true }) < 0;
  if (isTooOld)
    console.warn(`Skipping ${site}: it needs Node ${NODE_FOR_ASTRO} or later, and this is ${process.version}.`);
  return isTooOld;
}

/**
 * A copy of an example site, with our packages installed from tarballs. It is outside the repository,
 * so that it can use nothing that it does not declare. Its `node_modules` is kept for the next run.
 */
export function installSite({ name, example, plugin, extra = [], files }) {
  const root = path.join(fs.realpathSync(os.tmpdir()), 'ruut-sites', name);
  fs.mkdirSync(root, { recursive: true });
  const stale = fs.readdirSync(root).filter((entry) => entry !== 'node_modules');
  for (const entry of [
    ...stale,
    ...['@ruut', plugin, '.cache', '.astro', '.package-lock.json'].map((inner) => `node_modules/${inner}`),
  ]) {
    fs.rmSync(path.join(root, entry), { recursive: true, force: true });
  }
  fs.cpSync(path.join(repo, 'fixtures/sites', example), root, { recursive: true });
  writeFiles(root, { '.git/': '', ...files });
  npm(root, 'install', `--before=${VERSIONS_AS_OF}`, ...extra, ...pack(path.join(root, '.tarballs'), ['core', plugin]));

  function start(script, args, env) {
    const child = spawn('npm', ['run', '--loglevel=error', script, '--', ...args], {
      cwd: root,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { PATH: process.env.PATH, HOME: process.env.HOME, CI: 'true', ...NO_TELEMETRY, ...env },
    });
    let log = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
    return { child, log: () => stripVTControlCharacters(log) };
  }

  async function run(script, args = [], env = {}) {
    const { child, log } = start(script, args, env);
    const [status] = await once(child, 'close');
    return { status, log: log() };
  }

  return {
    root,
    run,
    build: ({ args, env } = {}) => run('build', args, env),
    read: (file) => fs.readFileSync(path.join(root, file), 'utf8'),
    write: (more) => writeFiles(root, more),
    remove: (file) => fs.rmSync(path.join(root, file), { recursive: true }),

    async develop(args, env, hostFlag = '--host') {
      const probe = await listen(http.createServer());
      await probe.close();
      const { child, log } = start('start', [hostFlag, '127.0.0.1', '--port', new URL(probe.url).port, ...args], env);
      return { url: probe.url, log, close: () => process.kill(-child.pid, 'SIGKILL') };
    },
  };
}

/** Serves a built site on the loopback address. */
export function serve(folder) {
  const server = http.createServer((request, response) => {
    const wanted = path.join(folder, new URL(request.url, 'http://localhost').pathname);
    const file = [wanted, `${wanted}.html`, `${wanted}/index.html`].find((candidate) =>
      fs.statSync(candidate, { throwIfNoEntry: false })?.isFile(),
    );
    if (file)
      response
        .writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' })
        .end(fs.readFileSync(file));
    else response.writeHead(request.url.includes('favicon') ? 204 : 404).end();
  });
  return listen(server);
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return once(server.close(), 'close');
    },
  };
}
