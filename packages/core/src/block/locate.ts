import { readFileSync } from 'node:fs';
import { withLineFeeds, withoutBom } from '../lines.ts';
import { Source } from '../source.ts';

/**
 * Makes a function that finds a fence's line in the saved file, from its body and its line in the parsed text. The two
 * differ in VitePress and Astro, which cut off the front matter before parsing.
 */
export function locator(text: string, file: string | undefined): (body: string, line: number) => [Source, number] {
  let sources: [parsed: Source, saved: Source | undefined] | undefined;
  return (body, line) => {
    sources ??= [new Source(withLineFeeds(text), file), file ? savedSource(file) : undefined];
    const [parsed, saved] = sources;
    if (!saved) return [parsed, line];
    const start = parsed.offsetOf(line);
    const end = parsed.offsetOf(line + body.split('\n').length);
    // Two fences may be alike, so the first search is for all the text up to this one's end. That fails if the host has
    // pasted other files into the page. The second search is for the fence alone.
    for (const from of [0, start]) {
      const found = saved.text.indexOf(parsed.text.slice(from, end));
      if (found >= 0) return [saved, saved.lineOf(found + start - from)];
    }
    return [parsed, line];
  };
}

/** A page as it is on disk, if it is there, without a byte order mark. */
export function savedSource(file: string): Source | undefined {
  try {
    return new Source(withLineFeeds(withoutBom(readFileSync(file, 'utf8'))), file);
  } catch {
    return undefined; // A page need not be on disk.
  }
}
