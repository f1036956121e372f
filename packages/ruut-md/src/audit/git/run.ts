// The one place that runs git. It only reads, and nothing in a repository can make it run a program or use the network.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** In a hook, variables such as `GIT_DIR` point git elsewhere. `GIT_CONFIG_*` stay, for `safe.directory`. */
const DROPPED_VARIABLE = /^GIT_(?!CONFIG_|EXEC_PATH$|TEST_)/i;
const VARIABLES = {
  // A partial clone would fetch what it lacks. Older versions of git ignore the first variable, but obey the second.
  GIT_NO_LAZY_FETCH: '1',
  GIT_ALLOW_PROTOCOL: '',
  GIT_FLUSH: '0',
  GIT_OPTIONAL_LOCKS: '0',
  LC_ALL: 'C',
};
/**
 * The commands that we use read few settings. None of them compares a file of the working folder, as that would run the
 * repository's filters, and none prints a patch or checks a signature.
 */
const FLAGS = [
  '--no-pager',
  '--no-replace-objects',
  '--literal-pathspecs',
  ...['core.fsmonitor=', 'core.attributesFile='].flatMap((setting) => ['-c', setting]),
];
/** The limit on git's output. A JavaScript string cannot be much longer. */
const MOST_BYTES = 500 * 2 ** 20;

/** Git gave no answer. The message is a clause that says why, such as "git is not installed". */
export class GitError extends Error {
  /** Whether git ran and exited with an error, as opposed to being missing or killed. */
  readonly isRefusal: boolean;

  constructor(message: string, isRefusal: boolean) {
    super(message);
    this.isRefusal = isRefusal;
  }
}

/** Runs a command of git, and returns its output. Throws a `GitError`. */
export type Git = (args: string[], input?: string) => Buffer;

export function gitIn(root: string): Git {
  const inherited = Object.entries(process.env).filter(([name]) => !DROPPED_VARIABLE.test(name));
  // If the project's own repository is broken, git would go on to one that lies around it.
  const ceiling = existsSync(join(root, '.git')) && { GIT_CEILING_DIRECTORIES: dirname(root) };
  const env = { ...Object.fromEntries(inherited), ...VARIABLES, ...ceiling };

  return (args, input = '') => {
    // Windows looks for a program in the working folder first, so that must not be the project.
    const settings = { cwd: dirname(process.execPath), env, input, maxBuffer: MOST_BYTES };
    const { error, signal, status, stdout, stderr } = spawnSync('git', ['-C', root, ...FLAGS, ...args], settings);
    const code = (error as NodeJS.ErrnoException | undefined)?.code;
    if (code === 'ENOENT') throw new GitError('git is not installed, or not on the PATH', false);
    if (code === 'ENOBUFS') throw new GitError('the answer of git is too long', false);
    if (signal) throw new GitError(`git was stopped by ${signal}`, false);
    if (status === null) throw new GitError(`git could not be run (${code})`, false);
    if (status === 0) return stdout;
    const reason = /^(?:fatal|error): (.*)/m.exec(String(stderr))?.[1] ?? `exit code ${status}`;
    throw new GitError(`git says: ${reason}`, true);
  };
}

/** The answer, or undefined if git exits with an error. */
export function unlessRefused<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof GitError && error.isRefusal) return undefined;
    throw error;
  }
}

/** The parts of an output that was asked for with `-z`. */
export function fieldsOf(output: Buffer): string[] {
  return String(output).split('\0').slice(0, -1);
}

/** The content of blobs, by the hash or `HEAD:path` that was asked for. Missing ones are left out. */
export function readBlobs(git: Git, names: string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  // A hash of all zeros means that there is no file. A partial clone would try to fetch it, and give up on the rest.
  const wanted = [...new Set(names)].filter((name) => !isNoBlob(name));
  const output = wanted.length > 0 && unlessRefused(() => git(['cat-file', '--batch'], `${wanted.join('\n')}\n`));
  if (!output) return blobs;
  let at = 0;
  for (const name of wanted) {
    // Each answer is `NAME TYPE SIZE` and then the content, or else `NAME missing`.
    const start = output.indexOf('\n', at) + 1;
    const size = Number(/ (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1] ?? -1);
    if (size >= 0) blobs.set(name, output.subarray(start, start + size));
    at = start + size + 1;
  }
  return blobs;
}

/** Whether a name is the one that a diff gives for a file that is not there. */
export function isNoBlob(name: string): boolean {
  return /^0+$/.test(name);
}
