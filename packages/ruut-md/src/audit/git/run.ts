// The one place that runs git. It only reads, and nothing in a repository can make it run a program or use the network.
import { spawn, spawnSync } from 'node:child_process';
import { closeSync, existsSync, fstatSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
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
  /** What the user can do about it, if that is known. */
  readonly remedy: string | undefined;

  constructor(message: string, remedy?: string) {
    super(message);
    this.remedy = remedy;
  }
}

/** Git ran, and exited with an error. */
export class Refusal extends GitError {
  /** What it had answered until then. */
  readonly output: Buffer;

  constructor(status: number, output: Buffer, stderr: string) {
    const reason = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? `exit code ${status}`;
    const command = /^\t(git .*)/m.exec(stderr)?.[1];
    super(`git says: ${reason}`, command ? `run ${command}` : 'see what is broken with git fsck');
    this.output = output;
  }
}

interface Exit {
  error?: NodeJS.ErrnoException | undefined;
  signal?: string | null;
  status?: number | null;
}

/** Runs the commands of git in one project. Each gives its output, or throws a `GitError`. */
export class Git {
  readonly #flags: string[];
  readonly #settings: { cwd: string; env: NodeJS.ProcessEnv };

  constructor(root: string) {
    const inherited = Object.entries(process.env).filter(([name]) => !DROPPED_VARIABLE.test(name));
    // If the project's own repository is broken, git would go on to one that lies around it.
    const ceiling = existsSync(join(root, '.git')) && { GIT_CEILING_DIRECTORIES: dirname(root) };
    const env = { ...Object.fromEntries(inherited), ...VARIABLES, ...ceiling };
    this.#flags = ['-C', root, ...FLAGS];
    // Windows looks for a program in the working folder first, so that must not be the project.
    this.#settings = { cwd: dirname(process.execPath), env };
  }

  runSync(args: string[]): Buffer {
    const result = spawnSync('git', [...this.#flags, ...args], { ...this.#settings, maxBuffer: MOST_BYTES });
    return outputOf(result, result.stdout, String(result.stderr));
  }

  /**
   * @param lines are its input.
   * @param isLong keeps git working while this program is busy. A pipe would fill up and stop it, so files are used.
   */
  async run(args: string[], lines: string[] = [], isLong = false): Promise<Buffer> {
    const input = lines.map((line) => `${line}\n`).join('');
    const [inFile, outFile] = isLong ? [scratchFile(input), scratchFile('')] : [];
    const child = spawn('git', [...this.#flags, ...args], {
      ...this.#settings,
      stdio: [inFile ?? 'pipe', outFile ?? 'pipe', 'pipe'],
    });
    const chunks: Buffer[] = [];
    let stderr = '';
    child.stdout?.on('data', (chunk) => chunks.push(chunk));
    child.stderr?.on('data', (chunk) => (stderr += chunk));
    // If git stops reading, its exit code says why.
    child.stdin?.on('error', () => {}).end(input);
    const exit = await new Promise<Exit>((resolve) => {
      child.on('error', (error) => resolve({ error })).on('close', (status, signal) => resolve({ status, signal }));
    });
    try {
      return outputOf(exit, outFile === undefined ? Buffer.concat(chunks) : contentOf(outFile), stderr);
    } finally {
      for (const file of [inFile, outFile]) if (file !== undefined) closeSync(file);
    }
  }
}

function outputOf({ error, signal, status }: Exit, stdout: Buffer, stderr: string): Buffer {
  if (error?.code === 'ENOENT') throw new GitError('git is not installed, or not on the PATH', 'install git');
  if (error?.code === 'ENOBUFS' || stdout?.length > MOST_BYTES) throw new GitError('the answer of git is too long');
  if (signal) throw new GitError(`git was stopped by ${signal}`);
  if (typeof status !== 'number') throw new GitError(`git could not be run (${error?.code})`);
  if (status !== 0) throw new Refusal(status, stdout, stderr);
  return stdout;
}

/** An open file with no name, so that nothing is left behind. There is none if the disk is full or read-only. */
function scratchFile(content: string): number | undefined {
  const path = join(tmpdir(), `ruut-md-${process.pid}-${Math.random().toString(36).slice(2)}`);
  try {
    const file = openSync(path, 'wx+', 0o600);
    rmSync(path);
    // Writing at a given position leaves the file's own position at its start, where git begins to read.
    return writeSync(file, content, 0) === content.length ? file : undefined;
  } catch {
    return undefined;
  }
}

function contentOf(file: number): Buffer {
  const content = Buffer.allocUnsafe(Math.min(fstatSync(file).size, MOST_BYTES + 1));
  return content.subarray(0, readSync(file, content, 0, content.length, 0));
}

/** For a `catch`: what git had answered before it exited with an error. */
export function answeredSoFar(error: unknown): Buffer {
  if (error instanceof Refusal) return error.output;
  throw error;
}

/** The parts of an output that was asked for with `-z`. */
export function fieldsOf(output: Buffer): string[] {
  return String(output).split('\0').slice(0, -1);
}

/** The content of blobs, by their hash or `HEAD:path`. A partial clone lacks some. */
export async function readBlobs(git: Git, names: string[]): Promise<(Buffer | undefined)[]> {
  const output = await git.run(['cat-file', '--batch', '--buffer'], names).catch(answeredSoFar);
  let at = 0;
  return names.map(() => {
    // Each answer is `NAME TYPE SIZE` and then the content, or else `NAME missing`.
    const start = output.indexOf('\n', at) + 1;
    if (start === 0) return undefined;
    const [, type, size = -1] = / (\w+) (\d+)\n$/.exec(output.toString('latin1', at, start)) ?? [];
    at = start + Number(size) + 1;
    return type === 'blob' && at <= output.length ? output.subarray(start, at - 1) : undefined;
  });
}
