// Writes into the four packages what only a published one can have. It runs in the release workflow, on a checkout that
// is then thrown away, and learns the repository's address and the tag from there.
import fs from 'node:fs';
import { posix } from 'node:path';

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_REF_NAME: tag } = process.env;
const address = `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
/** The target of a link such as `[API](../../docs/reference/api.md)`. */
const LINK_OUT_OF_PACKAGE = /(?<=\]\()\.\.\/[^)]+/g;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function releasedManifest(manifest, folder) {
  const core = manifest.peerDependencies?.['@ruut/core'];
  return {
    ...manifest,
    // npm refuses provenance unless this is the repository that the workflow runs in.
    repository: { type: 'git', url: `git+${address}.git`, directory: folder },
    homepage: `${address}#readme`,
    bugs: `${address}/issues`,
    // Yarn installs no peer by itself. A tarball cannot have this too: pnpm and Yarn would look for core in the registry.
    ...(core && { dependencies: { ...manifest.dependencies, '@ruut/core': core } }),
  };
}

function releasedReadme(text, folder) {
  return text.replace(LINK_OUT_OF_PACKAGE, (target) => `${address}/blob/${tag}/${posix.join(folder, target)}`);
}

if (!GITHUB_SERVER_URL || !GITHUB_REPOSITORY || !tag)
  fail('This needs GITHUB_SERVER_URL, GITHUB_REPOSITORY and GITHUB_REF_NAME, which GitHub Actions sets.');

const packages = fs.readdirSync('packages').map((name) => ({
  folder: `packages/${name}`,
  manifest: JSON.parse(fs.readFileSync(`packages/${name}/package.json`, 'utf8')),
}));
for (const { manifest } of packages)
  if (tag !== `v${manifest.version}`) fail(`The tag is ${tag}, but ${manifest.name} has version ${manifest.version}.`);

for (const { folder, manifest } of packages) {
  fs.writeFileSync(`${folder}/package.json`, `${JSON.stringify(releasedManifest(manifest, folder), null, 2)}\n`);
  fs.writeFileSync(`${folder}/README.md`, releasedReadme(fs.readFileSync(`${folder}/README.md`, 'utf8'), folder));
}
