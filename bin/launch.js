// An install from git has nothing built, so its bins run the TypeScript sources.
import module from 'node:module';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`ruut-md: this needs Node 20.19 or later, and ${process.execPath} is ${process.versions.node}`);
  process.exit(2);
}

// The newer kind of hook takes half the time. It does not mix well with the older kind, which Yarn uses.
if (module.registerHooks && !process.versions.pnp) module.registerHooks(await import('./source-hooks.js'));
else module.register('./source-hooks.js', import.meta.url);

/** @param path starts in packages/ruut-md/src. */
export function importSource(path) {
  return import(`../packages/ruut-md/src/${path}`);
}
