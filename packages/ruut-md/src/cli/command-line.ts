// A hint is of use only if it can be pasted into the shell, where a project's own `ruut-md` is not on the PATH.
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { namesBelow, withSlashes } from '@ruut/core/internal/disk';

/** A package manager puts such folders on the PATH of the program that it runs, but they are not on the user's. */
const PROJECT_BIN = /node_modules[\\/]\.bin[\\/]?$/;

/** What to type in the working folder to run this program with these arguments. */
export function commandLine(args: string[]): string {
  return [...launcher(process.argv[1] as string), ...args].map(shellWord).join(' ');
}

function launcher(script: string): string[] {
  // Under Yarn's Plug'n'Play, the script is inside a zip file that only Yarn can open.
  if (process.versions.pnp) return ['yarn', 'ruut-md'];
  if (isInstalledIn(process.cwd(), script)) return ['npx', '--no', '--', 'ruut-md'];
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => folder && !PROJECT_BIN.test(folder));
  if (folders.some((folder) => existsSync(join(folder, 'ruut-md')))) return ['ruut-md'];
  const path = namesBelow(process.cwd(), script) ? relative('', script) : script;
  return ['node', withSlashes(path)];
}

/** Whether the script is part of the `ruut-md` that `npx` finds from a folder: the nearest one, from there up. */
function isInstalledIn(folder: string, script: string): boolean {
  const installed = join(folder, 'node_modules', 'ruut-md');
  if (existsSync(installed)) return namesBelow(realpathSync(installed), realpathSync(script)) !== undefined;
  return dirname(folder) !== folder && isInstalledIn(dirname(folder), script);
}

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
