// The paths in inline code, such as `src/parse.js` and `node scripts/build.js`.
import type { Source } from '@ruut/core/internal/text';
import { contentsOf } from '../../markdown/contents.ts';
import type { CodeSpan } from '../../markdown/prose.ts';
import { type Range, within } from '../../text/ranges.ts';
import type { Asking } from '../git/history.ts';
import { usesOf } from '../mends/texts.ts';
import type { OpenPage } from '../open-page.ts';
import { andAbove, folderOf, pathFrom, targetOf } from '../project/paths.ts';
import { isAboutRepository } from '../records.ts';
import { type Reading, type Reference, spelledLike } from './reference.ts';

const MAYBE_PATH = /`[^`\r\n/]*\//g;
/** A word with a slash, up to a line number or a `#part`, as in `src/a.ts:12`. A web address is passed over whole. */
const WORD = /\w+:\/\/\S*|(?<![^\s"'=,])[^\s"'=,:;#`]*\/[^\s"'=,:;#`]*/g;
/** The rest of a path from its first wildcard or placeholder on, as in `src/*.js` and `src/<name>.js`. */
const PATTERN = /(?<=^|\/)[^/]*(?:[*<{$…]|\.{3}(?![\w.]*\])).*/;

/** In a user's guide, `app/config.js` means a file of the reader's. So only some pages are read for such paths. */
export function* codeReferences(open: OpenPage): Asking<Reference[]> {
  const { page, source, record } = open;
  if (record || !(page.isNamed || isAboutRepository(page.path))) return [];
  const all = contentsOf(source).codeSpans(MAYBE_PATH);
  if (all.length === 0) return [];
  // The text of a link is mended with its URL, and one with a web address may well be about another project.
  const texts = linkTextsOf(source);
  const spans = all.filter(({ range: [start] }) => !within(texts, start) && open.isChecked(start));
  const history = yield* page.repository.history();

  return spans.flatMap((span) => {
    const [start] = span.range;
    const code = source.text.slice(...span.range).replaceAll('`', ' ');
    // A tag in inline code, such as `<img src="img/a.png">`, is an example.
    if (!code.includes('/') || /<\w+\s[^<>]*=/.test(code)) return [];
    // A name may have spaces in it, as in `docs/User Guide.md`.
    const whole = /^\S+\/.*\s/.test(code.trim()) ? referenceAt(start + code.search(/\S/), code.trim(), span, open) : [];
    if (whole[0]?.readings(page.path).some(({ target }) => history.wasRemoved(target))) return whole;
    return [...code.matchAll(WORD)].flatMap(({ index, 0: word }) => referenceAt(start + index, word, span, open));
  });
}

/** Where the texts of links stand that may hold a path, each with the bracket before it. */
function linkTextsOf(source: Source): Range[] {
  const links = contentsOf(source).links(new RegExp(`${MAYBE_PATH.source}|\\]:`, 'g'));
  const ofLabels = links.flatMap(({ label }) => (label ? usesOf(label, source).map(({ text }) => text) : []));
  const own = links.flatMap(({ kind, text }) => (kind !== 'image' && text ? [text] : []));
  return [...own, ...ofLabels].map(([start, end]): Range => [start - 1, end]).sort((a, b) => a[0] - b[0]);
}

function referenceAt(offset: number, word: string, { leaf }: CodeSpan, { page }: OpenPage): Reference[] {
  const path = word.replace(PATTERN, '');
  const names = path.split('/').filter((name) => !/^\.{0,2}$/.test(name));
  if (names.length < 2 || word.includes('://')) return [];
  const hasDot = /^\.\.?\//.test(path);

  /** A path starts at the page's folder, or at any above it. */
  function readings(then: string): Reading[] {
    const starts = path.startsWith('/') ? [''] : andAbove(folderOf(page.output ?? then));
    return starts.flatMap((start, index) => {
      const target = targetOf(start, path);
      const folder = folderOf(page.output ?? page.path);
      // A mended one starts from the nearest folder that has both the old start and the file.
      const startFor = (now: string): string =>
        hasDot && index === 0 && start !== ''
          ? folder
          : (andAbove(start).find((above) => pathFrom(above, now) && pathFrom(above, folder) !== undefined) ?? '');
      return target === undefined ? [] : { target, pathTo: (now) => spelledLike(path, startFor(now), now) };
    });
  }
  // `lib/a.js` is still a true name for `packages/core/lib/a.js`, but `./lib/a.js` starts at one place.
  const works = (): boolean => !hasDot && page.files.hasEnding(names.join('/'));
  return [{ kind: 'code', range: [offset, offset + path.length], path, leaf, readings, works, write: String }];
}
