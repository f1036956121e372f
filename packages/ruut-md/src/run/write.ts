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
import { fileError } from '@ruut/core/internal/disk';

export interface Write {
  /** The real path, so that a link to it stays a link. */
  file: string;
  bytes: Buffer;
  /** What the file holds now, if it exists. A string stands for its UTF-8 bytes. */
  existing: Buffer | string | undefined;
}

/**
 * Writes a temporary file beside each file, and only then renames them all. So a full disk changes no file, a failed
 * rename undoes those before it, and a killed process leaves each file either old or new.
 */
export function writeAll(writes: Write[]): void {
  const run = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  const temporaries: string[] = [];
  const newFolders: string[] = [];
  let moved = 0;
  let current = '';
  try {
    for (const [index, { file, bytes, existing }] of writes.entries()) {
      current = file;
      const made = existing !== undefined ? undefined : mkdirSync(dirname(file), { recursive: true });
      if (made) newFolders.push(made);
      temporaries.push(join(dirname(file), `.ruut-${run}-${index}.tmp`));
      writeTemporary(temporaries[index] as string, file, bytes);
    }
    for (const { file } of writes) {
      current = file;
      whenReleased(() => renameSync(temporaries[moved] as string, file));
      moved++;
    }
  } catch (error) {
    for (const temporary of temporaries.slice(moved)) rmSync(temporary, { force: true });
    for (const [index, write] of writes.slice(0, moved).entries()) takeBack(write, temporaries[index] as string);
    for (const folder of newFolders) rmSync(folder, { recursive: true, force: true });
    throw fileError(error, 'write', current);
  }
}

function writeTemporary(temporary: string, file: string, bytes: Buffer | string): void {
  const old = statSync(file, { throwIfNoEntry: false });
  const descriptor = openSync(temporary, 'wx', old?.mode);
  try {
    if (old) keepAccess(descriptor, old);
    writeFileSync(descriptor, bytes);
  } finally {
    closeSync(descriptor);
  }
}

function takeBack({ file, existing }: Write, temporary: string): void {
  try {
    if (existing !== undefined) {
      writeTemporary(temporary, file, existing);
      renameSync(temporary, file);
    } else rmSync(file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw fileError(error, 'restore', file);
  }
}

function keepAccess(descriptor: number, { mode, uid, gid }: Stats): void {
  // Only root may change a file's owner, but any member of a group may set that group.
  if (!setOwner(descriptor, uid, gid)) setOwner(descriptor, -1, gid);
  fchmodSync(descriptor, mode);
}

function setOwner(descriptor: number, uid: number, gid: number): boolean {
  try {
    fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** Retries a rename on Windows, which refuses it while an editor or a virus scanner has the file open for a moment. */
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
