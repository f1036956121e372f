// The anchors that an author sets, as opposed to those that are made from the text of a heading.
import { liveText, replaceLive } from './code-spans.ts';
import type { Page } from './heading-syntax.ts';
import { scan } from './scan.ts';

/** `{#id}`, `{: #id .class }` or `#id` in a JSX comment. The braces may be escaped. */
const BRACED_ID = /\\?\{(?::|\/\*)?(?:[^{}#\r\n]{0,200} )?#([^\s{}*\\]{1,200})[^{}\r\n]{0,200}\}/;
export const FINAL_ID = new RegExp(`${BRACED_ID.source}$`);
const ANY_ID = new RegExp(`\\s(?:id|name)\\s*=\\s*["']?([^\\s"'>]+)|${BRACED_ID.source}`, 'g');
/** The two forms that Docusaurus takes at the end of a heading. */
const OWN_ANCHOR = /(?:\\?\{#([^\s{}\\]+)\\?\}|\{\/\* *#([^\s{}*]+) *\*\/\})$/;
const JSX_COMMENT = /\{\/\*.{0,1000}?\*\/\}/gs;
const JSX_STRING = /\{"[^"\\]*"\}/g;
const JSX_VALUE = /(?<=\w=)\{(?:[^{}]|\{[^{}]*\}){1,1000}\}/g;

export function idsOf(page: Page): string[] {
  const { source } = page;
  return scan(source, ANY_ID).flatMap((leaf) => {
    // MkDocs lets a fence have an id. Read as MDX, `{#id}` would be an expression, and so not live.
    const live = leaf.kind === 'fence' ? leaf.token.info : liveText(source.text, { ...leaf, mdx: false });
    return [...live.matchAll(ANY_ID)].flatMap(({ 1: attribute, 2: braced, index }) =>
      page.isHidden(leaf.start + index) ? [] : (attribute ?? (leaf.kind === 'heading' ? [] : (braced as string))),
    );
  });
}

/** Takes the JSX out of a heading's text. In MDX, a final `{#id}` is taken out too, and returned as `ownAnchor`. */
export function withoutJsx(typed: string, mdx: boolean): { content: string; ownAnchor?: string | undefined } {
  if (!typed.includes('{')) return { content: typed };
  const own = mdx ? OWN_ANCHOR.exec(typed) : null;
  const content = replaceLive(typed.slice(0, own?.index), JSX_COMMENT, () => '<!-- -->');
  if (!mdx) return { content };
  const withText = replaceLive(content, JSX_STRING, (string) => string.slice(2, -2).replace(/[*_`[\]~&]/g, '\\$&'));
  return { content: replaceLive(withText, JSX_VALUE, () => '""'), ownAnchor: own?.[1] ?? own?.[2] };
}
