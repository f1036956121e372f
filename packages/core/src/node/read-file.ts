import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { RuutError } from '../error.ts';
import { limitError, limitOf } from '../limits.ts';
import { fileError } from './paths.ts';
import { displayPath } from './report.ts';

/** Without `O_NONBLOCK`, opening a FIFO waits for a writer. Windows has neither. */
const READ_FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** The bytes of a regular file within the size limit. `name` is the path to show in an error. */
export function readBytes(file: string, name = file, limit: 'source' | 'output' = 'source'): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, READ_FLAGS);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) {
      throw new RuutError(
        'file',
        `cannot read ${displayPath(name)}: it is ${stats.isDirectory() ? 'a folder' : 'not a regular file'}`,
      );
    }
    if (stats.size > limitOf(limit))
      throw new RuutError('limit', `cannot read ${displayPath(name)}: ${limitError(limit).message}`);

    const bytes = Buffer.allocUnsafe(stats.size);
    let filled = 0;
    while (filled < bytes.length) {
      const count = readSync(descriptor, bytes, filled, bytes.length - filled, null);
      if (count === 0) break;
      filled += count;
    }
    return bytes.subarray(0, filled);
  } catch (error) {
    throw fileError(error, 'read', name);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
