// Many pages often show the same code sample. It depends only on the marker and the file's text, so it is made once.
import type { Excerpt } from '@ruut/core/internal/select';
import type { Document } from '../scope/document.ts';

interface Sample {
  /** The path as it is typed in the marker. */
  typed: string;
  /** The file as it was read. */
  from: Excerpt;
  fence: Excerpt;
}

const MOST_SAMPLES = 256;
const LONGEST_TEXT = 2 ** 17;

/** By the text of their marker. */
const samples = new Map<string, Sample>();

/** The fence that this marker gave before, if its path still leads to the same file with the same text. */
export function knownSample({ expander, base }: Document, command: string): Excerpt | undefined {
  const sample = samples.get(command);
  if (!sample) return undefined;
  try {
    const file = expander.project.resolve(sample.typed, base);
    if (file !== sample.from.file || expander.project.readText(file).text !== sample.from.text) return undefined;
  } catch {
    return undefined; // The usual way meets the same error, and knows its place.
  }
  expander.countInclude();
  return sample.fence;
}

export function rememberSample({ source }: Document, command: string, sample: Sample): void {
  // The command is a slice of its page, and keeps all of that in memory.
  if (samples.size < MOST_SAMPLES && source.text.length + sample.from.text.length <= LONGEST_TEXT)
    samples.set(command, sample);
}
