import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect } from 'vitest';
import { repo, writeFiles } from './files.js';
import { userEnvironment } from './pack.js';

export const guide = (name) => fs.readFileSync(`${repo}docs/guides/${name}.md`, 'utf8');

/** Runs a script as a reader's shell would, and gives its exit code and all that it printed. */
export function shell(cwd, script) {
  const env = {
    ...userEnvironment(),
    npm_config_loglevel: 'error',
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  };
  const { status, stdout } = spawnSync('sh', ['-ec', `exec 2>&1\n${script}`], { cwd, env, encoding: 'utf8' });
  return { status, output: stdout };
}

/**
 * Does in a folder what a guide tells its reader to do, one fence after another:
 *
 * - `title="FILE"` is a file to save, and `append="FILE"` is text to add to one.
 * - `result="FILE"` is what that file must now hold.
 * - `sh` is a script that must succeed.
 * - `console` has commands after `$ `, and exactly what they print.
 *
 * @param checkout stands for `/path/to/ruut-md` in a script.
 */
export function follow(name, root, checkout) {
  const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
  const fences = new MarkdownIt().parse(guide(name), {}).filter(({ type }) => type === 'fence');
  for (const { info, content } of fences) {
    const [, action, file] = /(title|append|result)="(.*)"/.exec(info) ?? [];
    if (action === 'result') expect(read(file)).toBe(content);
    else if (file) writeFiles(root, { [file]: action === 'append' ? `${read(file)}\n${content}` : content });
    else if (info === 'sh') {
      const { status, output } = shell(root, content.replaceAll('/path/to/ruut-md', checkout));
      expect(status, content + output).toBe(0);
    } else if (info === 'console') {
      const commands = content.match(/(?<=^\$ ).*/gm);
      expect(commands.map((command) => `$ ${command}\n${shell(root, command).output}`).join('')).toBe(content);
    }
  }
}
