// A real npm registry on loopback. It has no uplink, so nothing that it is sent can go further.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:net';
import { writeFiles } from '../support/files.js';
import { npm } from '../support/pack.js';

/** The last that runs on Node 20. It is installed here, to keep its 300 packages out of everyone's first install. */
const VERDACCIO = 'verdaccio@6.8.0';
const CONFIG = {
  storage: './storage',
  auth: { htpasswd: { file: './htpasswd' } },
  packages: { '**': { access: '$all', publish: '$authenticated' } },
  web: { enable: false },
  max_body_size: '50mb',
  log: { type: 'stdout', level: 'warn' },
};

/** Starts Verdaccio in a folder, with one user. */
export async function startRegistry(folder) {
  writeFiles(folder, { 'package.json': '{}', 'config.yaml': JSON.stringify(CONFIG) });
  npm(folder, 'install', '--ignore-scripts', VERDACCIO);
  const address = `127.0.0.1:${await freePort()}`;
  const args = ['node_modules/.bin/verdaccio', '--config', 'config.yaml', '--listen', address];
  const server = spawn(process.execPath, args, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  // It sends a message once it listens.
  await Promise.race([once(server, 'message'), once(server, 'exit')]);

  const url = `http://${address}/`;
  const { token } = await put(`${url}-/user/org.couchdb.user:test`, { name: 'test', password: 'test' });
  return { url, token, stop: () => server.kill() };
}

/** Fills a registry with all that npm has installed in a folder from its usual one. */
export async function copyDependencies(folder, { url, token }) {
  const { packages } = JSON.parse(fs.readFileSync(`${folder}/package-lock.json`, 'utf8'));
  const manifests = new Map(
    Object.entries(packages)
      .filter(([path, { resolved }]) => path && !resolved?.startsWith('file:') && fs.existsSync(`${folder}/${path}`))
      .map(([path]) => JSON.parse(fs.readFileSync(`${folder}/${path}/package.json`, 'utf8')))
      .map((manifest) => [`${manifest.name}@${manifest.version}`, manifest]),
  );
  // Not with `npm publish`, which would heed the `publishConfig` of these packages.
  for (const { id, name, version, filename, integrity, shasum } of JSON.parse(
    npm(folder, 'pack', '--json', ...manifests.keys()),
  )) {
    const data = fs.readFileSync(`${folder}/${filename}`);
    const dist = { integrity, shasum, tarball: `${url}${name}/-/${filename}` };
    const document = {
      name,
      'dist-tags': { latest: version },
      versions: { [version]: { ...manifests.get(id), dist } },
      _attachments: { [filename]: { data: data.toString('base64'), length: data.length } },
    };
    await put(url + name.replace('/', '%2f'), document, { authorization: `Bearer ${token}` });
  }
}

async function put(url, body, headers) {
  // An open connection would time out unnoticed while the test waits for npm.
  const options = { method: 'PUT', headers: { 'content-type': 'application/json', connection: 'close', ...headers } };
  const response = await fetch(url, { ...options, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${url}: ${await response.text()}`);
  return response.json();
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
