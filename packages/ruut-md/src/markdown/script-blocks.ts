import { Draft } from '../text/draft.ts';
import type { Range } from '../text/ranges.ts';
import { scan } from './scan.ts';

const SCRIPT = /^(<script(?:\s[^>]*)?(?<!\/)>)[\s\S]*<\/script>/;

/** Where the content of each `<script>` block of Markdown is. That is where a page of VitePress has its imports. */
export function scriptBlocksOf(text: string): Range[] {
  return scan(new Draft(text), /<script/g).flatMap(({ kind, start, end }): Range[] => {
    const tag = kind === 'html' && SCRIPT.exec(text.slice(start, end))?.[1];
    return tag ? [[start + tag.length, end]] : [];
  });
}
