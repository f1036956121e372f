import { RuutError } from '@ruut/core';
import { type Disk, decode } from '@ruut/core/internal/disk';
import { checkLimit, displayPath, limitOf } from '@ruut/core/internal/errors';
import type { Decoded, Dependencies } from '@ruut/core/node';
import { type Expansion, expandDocument, type SharedByRun } from '../expander/expand-document.ts';
import { withStoredSpelling } from '../expander/stored.ts';
import { encode, storedText } from '../text/encoding.ts';
import type { LocatedJob } from './locate.ts';

/** What a job's output is to be. */
export interface Built {
  job: LocatedJob;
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
  /** What the output file holds now, if it exists. A string stands for its UTF-8 bytes. */
  existing: Buffer | string | undefined;
}

/** An output file that is not what it should be. */
export interface Stale extends Change {
  job: LocatedJob;
  /** Its real path. */
  file: string;
}

/**
 * Reads and expands one job.
 *
 * @param saved is the disk as it is now, without what the run is going to write. A page that is refreshed in place is
 * read from there.
 */
export function buildOne(job: LocatedJob, shared: SharedByRun, saved: Disk): Built {
  const { options, named } = job;
  const file = options.path as string;
  let expansion: Expansion | undefined;
  try {
    const input = readInput(job, isOwnOutput(job) ? saved : shared.disk);
    expansion = expandDocument(input.text, options, shared);
    const { checked, errors, warnings, dependencies } = expansion;
    if (errors.length > 0) return { job, change: undefined, checked, errors, warnings, dependencies };
    if (named && checked === 0) warnings.push(nothingToDo(file));
    return { job, change: changeOf(job, input, expansion, saved), checked, errors, warnings, dependencies };
  } catch (error) {
    const { checked = 0, warnings = [], dependencies } = expansion ?? {};
    return { job, change: undefined, checked, errors: [inFile(error, file)], warnings, dependencies };
  }
}

/** The text of a page. Few pages need their bytes too, so those are read only on request. */
type Input = Decoded & { bytes(): Buffer };

function isOwnOutput({ realInput, realOutput }: LocatedJob): boolean {
  return realInput !== undefined && realInput === realOutput;
}

function readInput({ options, realInput, stdin }: LocatedJob, disk: Disk): Input {
  const file = options.path as string;
  const { text, encoding, bom } = realInput
    ? disk.readText(realInput, file, options.encoding)
    : decode(stdin as Buffer, file, options.encoding);
  return { text, encoding, bom, bytes: () => (realInput ? disk.readBytes(realInput, file) : (stdin as Buffer)) };
}

/** What has to be written for the output to hold the expanded text, or undefined if it holds that already. */
function changeOf(job: LocatedJob, input: Input, { text, dottedUrls }: Expansion, saved: Disk): Change | undefined {
  const { realOutput, outputExists } = job;
  const { encoding, inPlace, allowExec, path } = job.options;
  const isOwn = isOwnOutput(job);
  if (isOwn && text === input.text) return undefined;
  if (text.length * 3 > limitOf('output')) checkLimit('output', Buffer.byteLength(text));
  // The bytes of a plain UTF-8 page follow from its text, so the file need not be read again.
  if (isOwn && input.encoding === 'utf-8' && !input.bom && !allowExec)
    return { bytes: Buffer.from(text), existing: input.text };

  const existing = realOutput && outputExists ? saved.readBytes(realOutput, job.output as string, 'output') : undefined;
  // Only a command makes a run slow enough for somebody to save the page meanwhile.
  if (isOwn && allowExec && existing && decode(existing, path as string, encoding).text !== input.text)
    throw new RuutError(
      'file',
      'this page was changed while its commands ran; run again, so that the change is not lost',
    );
  const kept = existing && !isOwn ? withStoredSpelling(text, dottedUrls, () => storedText(existing, encoding)) : text;
  const bytes = bytesOf(kept, input, inPlace);
  return existing?.equals(bytes) ? undefined : { bytes, existing };
}

/** Makes sure that an error says which page it is about. Rethrows bugs. */
function inFile(error: unknown, file: string): RuutError {
  if (!(error instanceof RuutError)) throw error;
  return error.message.includes(displayPath(file)) ? error : new RuutError(error.code, error.message, { file });
}

function bytesOf(text: string, input: Input, inPlace: boolean | undefined): Buffer {
  // A legacy encoding is kept only in place. Other output is UTF-8, since most code pages lack the lines of a tree.
  const encoding = inPlace || input.encoding.startsWith('utf-') ? input.encoding : 'utf-8';
  // Some code pages have two ways to write a character, so unchanged text keeps its own bytes.
  return text === input.text && encoding === input.encoding ? input.bytes() : encode({ ...input, text, encoding });
}

function nothingToDo(file: string): RuutError {
  const advice = `if it is made from a template, check it with these arguments: TEMPLATE -o ${displayPath(file)} --check`;
  return new RuutError('usage', `this file has no marker, ruut block or sample; ${advice}`, { file });
}
