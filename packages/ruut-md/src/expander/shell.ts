import { spawnSync } from 'node:child_process';
import { RuutError } from '@ruut/core';
import { decode } from '@ruut/core/internal/disk';
import { checkLimit, limitOf, printable, quote } from '@ruut/core/internal/errors';
import type { CommandOutput } from '../directives/scope/document.ts';

/**
 * A program that runs a shell command in a process group of its own, and kills the whole group when
 * it is told to stop, by a time-out or by Ctrl-C. `spawnSync` alone kills only the shell, and cannot
 * hear a signal while it waits.
 */
const SUPERVISOR = `
  const stop = () => { try { process.kill(-child.pid, 'SIGKILL'); } finally { process.exit(1); } };
  for (const event of ['SIGTERM', 'SIGINT', 'SIGHUP', 'uncaughtException']) process.on(event, stop);
  const options = { shell: true, detached: true, stdio: ['ignore', 'pipe', 'pipe'] };
  const child = require('node:child_process').spawn(process.argv[1], options);
  child.stdout.pipe(process.stdout);
  child.stderr.pipe(process.stderr);
  child.on('close', (code, signal) => { process.exitCode = code ?? 128 + require('node:os').constants.signals[signal]; });
`;

/** Terminal escape codes, such as `ESC [ 32 m` for green, `ESC ] … BEL` for a link, and `ESC ( B` for a reset. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
const TERMINAL_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]*[0-~])/g;
const COLOUR_SETTINGS = /^(?:NO_COLOR|FORCE_COLOR|CLICOLOR|CLICOLOR_FORCE|NODE_DISABLE_COLORS)$/i;

export interface ShellOptions {
  folder: string;
  seconds: number;
  encoding: string | undefined;
  /** Keep the colour codes that the command prints. */
  coloured: boolean;
}

/** Runs a shell command without the caller's colour settings, so that it prints the same for everybody. */
export function runInShell(command: string, { folder, seconds, encoding, coloured }: ShellOptions): CommandOutput {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !COLOUR_SETTINGS.test(name)));
  // Windows has no process groups.
  const shell = process.platform === 'win32';
  const [program, args] = shell
    ? [command, []]
    : [process.execPath, ['--input-type=commonjs', '-e', SUPERVISOR, '--', command]];
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, {
    shell,
    cwd: folder,
    env: coloured ? env : { ...env, NO_COLOR: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: Math.ceil(seconds * 1000),
    maxBuffer: limitOf('source'),
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ENOBUFS') checkLimit('source', Infinity);
  if (code === 'ETIMEDOUT')
    throw new RuutError('exec', `${quote(command)} timed out after ${seconds} s; --exec-timeout allows more`);
  if (error) throw new RuutError('exec', `${quote(command)} could not be started: ${code}`);
  if (status === 0) {
    const { text } = decode(stdout, 'the output', encoding);
    return { text: coloured ? text : text.replace(TERMINAL_CODE, ''), wroteErrors: stderr.length > 0 };
  }

  const said = printable(String(stderr).replace(TERMINAL_CODE, '').trim().split('\n').slice(-3).join(' ')).slice(-300);
  throw new RuutError('exec', `${quote(command)} failed with ${signal ?? `exit code ${status}`}${said && `: ${said}`}`);
}
