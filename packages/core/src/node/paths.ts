import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import nodePath, { basename, dirname, join, resolve } from 'node:path';
import { RuutError } from '../error.ts';
import { displayPath } from './report.ts';

/** Whether `readme.md` may open README.md. On these systems, `realPath` gives each name as the disk has it. */
export const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

const REASONS: Record<string, string> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
  ENXIO: 'it is not a regular file',
  ERR_INVALID_ARG_VALUE: 'the name is not valid',
};

/** Says in plain words why a call to the file system failed. */
export function fileError(error: unknown, verb: string, file: string): RuutError {
  if (error instanceof RuutError) return error;
  const { code } = error as NodeJS.ErrnoException;
  if (!code) throw error;
  return new RuutError(
    code === 'ENOENT' ? 'missing' : 'file',
    `cannot ${verb} ${displayPath(file)}: ${REASONS[code] ?? code}`,
  );
}

/** The part of `path.posix` or `path.win32` that is used here. */
interface PathRules {
  sep: string;
  relative(from: string, to: string): string;
  isAbsolute(path: string): boolean;
}

/** The names from `folder` down to `file`, or `undefined` when `file` is not inside it. */
export function namesBelow(folder: string, file: string, path: PathRules = nodePath): string[] | undefined {
  const below = file.startsWith(folder + path.sep) ? file.slice(folder.length + 1) : path.relative(folder, file);
  const names = below === '' ? [] : below.split(path.sep);
  return names[0] === '..' || path.isAbsolute(below) ? undefined : names;
}

/** Where an absolute path leads once links are resolved, even if nothing is there yet. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(file) === file) throw error;
    const folder = realPath(dirname(file));
    const real = join(folder, basename(file));
    return lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()
      ? realPath(resolve(folder, readlinkSync(real)))
      : real;
  }
}

/** An absolute path in the letter case that the disk has. Unlike `realPath`, it follows no link. */
export function inCaseOfDisk(path: string): string {
  try {
    const real = IGNORES_CASE ? realPath(path) : path;
    return real.toLowerCase() === path.toLowerCase() ? real : path;
  } catch {
    return path; // Opening it will say what is wrong.
  }
}
