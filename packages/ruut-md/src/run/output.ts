import { RuutError } from '@ruut/core';
import { type Disk, decode } from '@ruut/core/internal/disk';
import { checkLimit, displayPath, limitOf } from '@ruut/core/internal/errors';
import type { Decoded, Dependencies } from '@ruut/core/node';
import { expandDocument, type Shared } from '../expander/expand-document.ts';
import { withStoredFigures } from '../expander/figures.ts';
import { encode, textOf } from '../text/encoding.ts';
import type { Target } from './targets.ts';

/** What a target's output is to be. */
export interface Built {
  target: Target;
  /** Absent when there are errors, and when the output is up to date: a run holds only the stale pages in memory. */
  change: Change | undefined;
  /** How many pairs of markers and blocks the page has. */
  checked: number;
  errors: RuutError[];
  warnings: RuutError[];
  dependencies: Dependencies | undefined;
}

export interface Change {
  bytes: Buffer;
  /** What the output holds now, if it is there. A string is that in UTF-8. */
  existing: Buffer | string | undefined;
}

/** An output file that is not what it should be. */
export interface Stale extends Change {
  target: Target;
  /** Its real path. */
  file: string;
}

/**
 * Reads and expands one target.
 *
 * @param saved is the disk without the run's drafts. A page that is refreshed in place is read from there.
 */
export function buildOne(target: Target, shared: Shared, saved: Disk): Built {
  const { job, source, real, stdin } = target;
  const { options } = job;
  const file = options.path as string;
  const built: Built = { target, change: undefined, checked: 0, errors: [], warnings: [], dependencies: undefined };
  const disk = source === real ? saved : shared.disk;
  try {
    const input = source
      ? disk.readText(source, file, options.encoding)
      : decode(stdin as Buffer, file, options.encoding);
    const { text, checked, errors, warnings, dependencies } = expandDocument(input.text, options, shared);
    Object.assign(built, { checked, errors, warnings, dependencies });
    if (errors.length > 0) return built;
    if (job.named && checked === 0) warnings.push(nothingToDo(file));
    if (source && source === real && text === input.text) return built;
    if (text.length * 3 > limitOf('output')) checkLimit('output', Buffer.byteLength(text));

    if (source && source === real && input.encoding === 'utf-8' && !input.bom && !options.allowExec) {
      // The usual page need not be read again: its text says what its bytes are.
      built.change = { bytes: Buffer.from(text), existing: input.text };
      return built;
    }

    const existing = real && target.exists ? saved.readBytes(real, job.output as string, 'output') : undefined;
    // Only a command makes a run slow enough for somebody to save the page meanwhile.
    if (
      options.allowExec &&
      source === real &&
      existing &&
      decode(existing, file, options.encoding).text !== input.text
    )
      throw new RuutError(
        'file',
        'this page was changed while its commands ran; run again, so that the change is not lost',
      );
    const kept = existing && source !== real ? withStoredFigures(text, () => textOf(existing, options.encoding)) : text;
    const bytes = bytesOf(kept, input, options.inPlace, () =>
      source ? disk.readBytes(source, file) : (stdin as Buffer),
    );
    if (!existing?.equals(bytes)) built.change = { bytes, existing };
  } catch (error) {
    if (!(error instanceof RuutError)) throw error;
    const namesFile = error.message.includes(displayPath(file));
    built.errors.push(namesFile ? error : new RuutError(error.code, error.message, { file }));
  }
  return built;
}

function bytesOf(text: string, input: Decoded, inPlace: boolean | undefined, inputBytes: () => Buffer): Buffer {
  // A legacy code page is kept only in place: it has no room for the lines of a tree.
  const encoding = inPlace || input.encoding.startsWith('utf-') ? input.encoding : 'utf-8';
  // Some code pages have two ways to write a character, so unchanged text keeps its own bytes.
  return text === input.text && encoding === input.encoding ? inputBytes() : encode({ ...input, text, encoding });
}

function nothingToDo(file: string): RuutError {
  const advice = `if it is made from a template, check it with: ruut-md TEMPLATE -o ${displayPath(file)} --check`;
  return new RuutError('usage', `this file has no marker or ruut block; ${advice}`, { file });
}
