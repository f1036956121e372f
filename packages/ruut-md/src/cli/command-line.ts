// A hint is of use only if it can be pasted into the shell, where a project's own `ruut-md` is not on the PATH.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, relative, resolve } from 'node:path';
import { namesBelow, withSlashes } from '@ruut/core/internal/disk';
import { shellWord, userShell } from './shell-word.ts';

/** A package manager puts such folders on the PATH of the program that it runs, but they are not on the user's. */
const PROJECT_BIN = /node_modules[\\/]\.bin[\\/]?$/;
/** The folder in which npx keeps what it has downloaded for one command. */
const NPX_FOLDER = /^.*[\\/]_npx[\\/]\w+(?=[\\/])/;

/** What to type in the working folder to run this program with these arguments. */
export function commandLine(args: string[]): string {
  // Only in a path is a backslash a separator: `-a drive=C:\` must keep its own.
  const words = args.map((arg) => (existsSync(arg) ? withSlashes(arg) : arg));
  const shell = userShell();
  return [...launcher(process.argv[1] as string), ...words].map((word) => shellWord(word, shell)).join(' ');
}

function launcher(script: string): string[] {
  // Our GitHub Action names its own source, since a path on the runner is of no use to the reader of its log.
  if (process.env.RUUT_MD_SOURCE) return ['npx', process.env.RUUT_MD_SOURCE];
  const downloaded = downloadedWith(script);
  if (downloaded.length === 1) return ['npx', ...downloaded];
  if (downloaded.length > 1) return ['npx', ...downloaded.flatMap((source) => ['-p', source]), 'ruut-md'];
  // Under Yarn's Plug'n'Play, the script is inside a zip file that only Yarn can open.
  if (process.versions.pnp) return ['yarn', 'ruut-md'];
  // Both mean "never download". PowerShell takes a `--` for its own, and npx then keeps our flags for itself.
  if (isInstalledIn(process.cwd(), script))
    return ['npx', ...(userShell() === 'sh' ? ['--no', '--'] : ['--no-install']), 'ruut-md'];
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => folder && !PROJECT_BIN.test(folder));
  if (folders.some((folder) => existsSync(join(folder, 'ruut-md')))) return ['ruut-md'];
  const path = namesBelow(process.cwd(), script) ? relative('', script) : script;
  return ['node', withSlashes(path)];
}

/** The packages that npx was told to get, such as `ruut-md@0.3.0` or `git+URL`, if the script is in its cache. */
function downloadedWith(script: string): string[] {
  const [folder] = NPX_FOLDER.exec(script) ?? [];
  if (!folder || !existsSync(join(folder, 'package.json'))) return [];
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries<string>(dependencies).map(([name, source]) => {
    if (source.startsWith('file:')) return `file:${withSlashes(resolve(folder, source.slice('file:'.length)))}`;
    // A hint may end up in a public log, so it leaves out a token in the address.
    return source.includes(':')
      ? source.replace(/(?<=https?:\/\/)[^/]*@/, '')
      : `${name}@${source.replace(/^[\^~]/, '')}`;
  });
}

/** Whether the script is part of the `ruut-md` that `npx` finds from a folder: the nearest one, from there up. */
function isInstalledIn(folder: string, script: string): boolean {
  const installed = join(folder, 'node_modules', 'ruut-md');
  if (existsSync(installed)) return namesBelow(realpathSync(installed), realpathSync(script)) !== undefined;
  return dirname(folder) !== folder && isInstalledIn(dirname(folder), script);
}
