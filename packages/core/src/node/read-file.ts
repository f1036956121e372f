import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { RuutError } from '../error.ts';
import { limitError, limitOf } from '../limits.ts';
import { fileError } from './paths.ts';
import { displayPath } from './report.ts';

/** Without `O_NONBLOCK`, opening a FIFO waits for a writer. Windows has no FIFOs, and lacks the flag. */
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

/** One buffer serves all small files, since allocating a fresh one takes longer than the read itself. */
let scratch: Buffer | undefined;
const SCRATCH_SIZE = 2 ** 18;

/**
 * The quick way to read a typical file: small, regular, not a link, and in UTF-8 with no byte order mark. For any other
 * file, and on any error, it returns `undefined`, and the caller falls back on `readBytes`.
 *
 * It needs no `stat`: the open fails on a link, and a read at a position fails on a folder or a pipe.
 */
export function readPlain(file: string): string | undefined {
  if (constants.O_NOFOLLOW === undefined) return undefined;
  scratch ??= Buffer.allocUnsafeSlow(SCRATCH_SIZE);
  let descriptor: number | undefined;
  let size = 0;
  try {
    descriptor = openSync(file, READ_FLAGS | constants.O_NOFOLLOW);
    for (let count = -1; count !== 0 && size < SCRATCH_SIZE; size += count)
      count = readSync(descriptor, scratch, size, SCRATCH_SIZE - size, size);
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  // This also rules out devices: /dev/null reads as empty, and /dev/zero fills the buffer.
  if (size === 0 || size === SCRATCH_SIZE) return undefined;
  const text = scratch.toString('utf8', 0, size);
  // UTF-16 and binary files have zeros, and bytes that are not UTF-8 come out as U+FFFD.
  return text.includes('\0') || text.includes('\ufffd') || text[0] === '\ufeff' ? undefined : text;
}
