// Follows docs/getting-started.md as a reader would, from the install to the CI job.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { project, repo } from './support/files.js';
import { pack, runAsUser } from './support/pack.js';

test('each step does what the page says, and its CI job passes until the code changes', { timeout: 300_000 }, () => {
  const { root, path, read, write, git } = project({ 'package.json': '{}', '.gitignore': 'node_modules\n' });
  pack(path('../checkout/dist'));
  git('init');
  const succeed = (cwd, script) =>
    runAsUser(cwd, ['sh', '-ec', script.replaceAll('/path/to/ruut-md', path('../checkout'))]);
  const env = { ...process.env, GITHUB_ACTIONS: '', npm_config_loglevel: 'error' };
  const printed = (command) => spawnSync('sh', ['-c', `${command} 2>&1`], { cwd: root, env, encoding: 'utf8' }).stdout;

  const page = new MarkdownIt().parse(fs.readFileSync(`${repo}docs/getting-started.md`, 'utf8'), {});
  const shown = [];
  for (const { info, content } of page.filter(({ type }) => type === 'fence')) {
    const [, action, file] = /(title|append)="(.*)"/.exec(info) ?? [];
    if (file) write({ [file]: action === 'append' ? `${read(file)}\n${content}` : content });
    else if (info === 'sh') succeed(root, content);
    else if (info === 'console') {
      const [, command, output] = /^\$ (.*?)\n(.*)/s.exec(content);
      expect(printed(command)).toBe(output);
      shown.push(command.split(' ').at(-1));
    }
  }
  expect(shown).toEqual(['--audit', '--write', '--check']);

  git('add', '.');
  git('commit', '-m', 'Check the docs');
  const clone = path('../ci');
  execFileSync('git', ['clone', '-q', root, clone]);
  const [install, ...checks] = read('.github/workflows/docs.yml').match(/(?<=run: ).*/g);
  succeed(clone, [install, ...checks].join('\n'));
  fs.renameSync(`${clone}/src/greet.js`, `${clone}/src/hello.js`);
  for (const check of checks) expect(() => succeed(clone, check)).toThrow(/cannot read src\/greet\.js|1 stale/);
});
