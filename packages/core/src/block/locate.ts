import { readFileSync } from 'node:fs';
import { withLineFeeds } from '../lines.ts';
import { Source } from '../source.ts';

/** VitePress and Astro cut off the front matter before parsing, so their lines are not the file's. */
export function locator(text: string, file: string | undefined): (body: string, line: number) => [Source, number] {
  let sources: [parsed: Source, saved: Source | undefined] | undefined;
  return (body, line) => {
    sources ??= [new Source(withLineFeeds(text), file), file ? savedSource(file) : undefined];
    const [parsed, saved] = sources;
    if (!saved) return [parsed, line];
    const start = parsed.offsetOf(line);
    const end = parsed.offsetOf(line + body.split('\n').length);
    // All up to the block is surest. If the host also expanded includes, only the block is the same.
    for (const from of [0, start]) {
      const found = saved.text.indexOf(parsed.text.slice(from, end));
      if (found >= 0) return [saved, saved.lineOf(found + start - from)];
    }
    return [parsed, line];
  };
}

/** A page as it is on disk, if it is there. */
export function savedSource(file: string): Source | undefined {
  try {
    return new Source(withLineFeeds(readFileSync(file, 'utf8').replace(/^\ufeff/, '')), file);
  } catch {
    return undefined; // A page need not be on disk.
  }
}
