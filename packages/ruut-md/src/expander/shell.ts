import { spawnSync } from 'node:child_process';
import { RuutError } from '@ruut/core';
import { checkLimit, decode, limitOf, printable, quote } from '@ruut/core/internal';

/** The standard output of a shell command. */
export function runInShell(command: string, folder: string, seconds: number, encoding: string | undefined): string {
  const { error, status, signal, stdout, stderr } = spawnSync(command, {
    shell: true,
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: Math.ceil(seconds * 1000),
    killSignal: 'SIGKILL',
    maxBuffer: limitOf('source'),
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ENOBUFS') checkLimit('source', Infinity);
  if (code === 'ETIMEDOUT')
    throw new RuutError('exec', `${quote(command)} timed out after ${seconds} s; --exec-timeout allows more`);
  if (error) throw new RuutError('exec', `${quote(command)} could not be started: ${code}`);
  if (status === 0) return decode(stdout, 'the output', encoding).text;

  const said = printable(String(stderr).trim().split('\n').slice(-3).join(' ')).slice(-300);
  throw new RuutError('exec', `${quote(command)} failed with ${signal ?? `exit code ${status}`}${said && `: ${said}`}`);
}
