import {
  closeSync,
  fchmodSync,
  fchownSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from '@ruut/core/internal';

export interface Write {
  /** The real path, so that a link to it stays a link. */
  file: string;
  bytes: Buffer;
}

/**
 * Writes every file beside its place, and only then moves them all in. A full disk changes none of
 * them, and a kill leaves each either old or new.
 */
export function writeAll(writes: Write[]): void {
  const run = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  const staged: { draft: string; file: string }[] = [];
  let current = '';
  try {
    for (const [index, { file, bytes }] of writes.entries()) {
      current = file;
      const old = statSync(file, { throwIfNoEntry: false });
      if (!old) mkdirSync(dirname(file), { recursive: true });
      const draft = join(dirname(file), `.ruut-${run}-${index}.tmp`);
      const descriptor = openSync(draft, 'wx', old?.mode);
      staged.push({ draft, file });
      try {
        if (old) keepAccess(descriptor, old);
        writeFileSync(descriptor, bytes);
      } finally {
        closeSync(descriptor);
      }
    }
    for (const { draft, file } of staged) {
      current = file;
      whenReleased(() => renameSync(draft, file));
    }
  } catch (error) {
    for (const { draft } of staged) rmSync(draft, { force: true });
    throw fileError(error, 'write', current);
  }
}

function keepAccess(descriptor: number, { mode, uid, gid }: Stats): void {
  try {
    if (uid !== process.getuid?.() || gid !== process.getgid?.()) fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away. It is then ours, as after a save in most editors.
  }
  fchmodSync(descriptor, mode);
}

/** Windows refuses to replace a file that an editor or a virus scanner has open, mostly for a moment. */
export function whenReleased(rename: () => void, platform: string = process.platform): void {
  for (let pause = 10; ; pause *= 2) {
    try {
      rename();
      return;
    } catch (error) {
      const busy = /^(?:EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? '');
      if (platform !== 'win32' || !busy || pause > 1000) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
