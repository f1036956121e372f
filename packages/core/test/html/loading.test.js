import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** The large packages that a new process reads files of, to draw a tree with these options. */
function packagesRead(options) {
  const script = `
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const { readFileSync } = fs;
    fs.readFileSync = (path, ...more) => (console.log(String(path)), readFileSync(path, ...more));
    syncBuiltinESMExports();
    const { renderHtml } = await import('@ruut/core/html');
    renderHtml({ label: 'a.ts', comment: 'b' }, ${JSON.stringify(options)});`;
  const paths = execFileSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' });
  return ['material-icon-theme', 'markdown-it'].filter((name) => paths.includes(`/node_modules/${name}/`));
}

test.each([
  [{ output: 'text', links: '.', comments: 'markdown' }, []],
  [{ icons: false }, []],
  [{}, ['material-icon-theme']],
  [{ icons: false, comments: 'markdown' }, ['markdown-it']],
])('a tree with %j reads %j', (options, names) => {
  expect(packagesRead(options)).toEqual(names);
});
