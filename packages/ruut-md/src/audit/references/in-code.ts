// The paths in inline code, such as `src/parse.js` and `node scripts/build.js`.

import { spansOf } from '../../markdown/code-spans.ts';
import type { Link } from '../../markdown/links.ts';
import { scan } from '../../markdown/scan.ts';
import { type Range, within } from '../../text/ranges.ts';
import type { OpenPage } from '../open-page.ts';
import { andAbove, folderOf, pathFrom } from '../project/paths.ts';
import type { Mention } from './mention.ts';

const MAYBE_PATH = /`[^`\r\n/]*\//g;
const ABOUT_REPOSITORY =
  /^[^/]*$|(?:^|\/)(?:readme[^/]*|(?:agents|claude)\.md)$|(?:^|\/)\.[^/]+\/|contribut|architect|develop(?:ment|ing|ers?)(?![a-z])/i;
/** A word with a slash, up to a line number or a `#part`, as in `src/a.ts:12`. A web address is passed over whole. */
const WORD = /\w+:\/\/\S*|(?<![^\s"'=,])[^\s"'=,:;#`]*\/[^\s"'=,:;#`]*/g;
/** The rest of a path from its first wildcard or placeholder on, as in `src/*.js` and `src/<name>.js`. */
const PATTERN = /(?<=^|\/)[^/]*(?:[*<{$…]|\.{3}(?![\w.]*\])).*/;

/**
 * Whether a page is about the repository itself, as a README is. There, inline code such as `app/config.js` means a
 * file of the project. In a user's guide it means a file of the reader's.
 */
export function isAboutRepository(page: string): boolean {
  return ABOUT_REPOSITORY.test(page);
}

export function codePaths({ page, source }: OpenPage, links: Link[]): Mention[] {
  const starts = andAbove(folderOf(page.path));
  // The text of a link is mended with its URL, and one with a web address may well be about another project.
  const linkTexts = links.flatMap(({ kind, text }): Range[] =>
    kind === 'link' && text ? [[text[0] - 1, text[1]]] : [],
  );

  function mentionAt(offset: number, word: string): Mention | [] {
    const path = word.replace(PATTERN, '');
    const names = path.split('/').filter((name) => !/^\.{0,2}$/.test(name));
    if (names.length < 2 || word.includes('://')) return [];
    return {
      range: [offset, offset + path.length],
      path,
      starts: path.startsWith('/') ? [''] : starts,
      // Without `./` or `../`, it starts from the nearest of those folders that the file is still in.
      newStart: (start, target) =>
        /^\.{0,2}\//.test(path) && start === starts[0]
          ? start
          : andAbove(start).find((folder) => pathFrom(folder, target)),
      followsPage: false,
      isProse: true,
      seemsAlive: () => page.files.hasEnding(names.join('/')),
      write: (changed) => changed,
    };
  }

  return scan(source, MAYBE_PATH).flatMap((leaf) => {
    if (leaf.kind !== 'paragraph' && leaf.kind !== 'heading') return [];
    const raw = source.text.slice(leaf.start, leaf.end);
    return [...spansOf(raw, leaf.mdx ?? false)].flatMap(({ kind, start, end }) => {
      const span = raw.slice(start, end);
      const offset = leaf.start + start;
      if (kind !== 'code' || span[0] !== '`' || within(linkTexts, offset)) return [];
      const code = span.replaceAll('`', ' ');
      // A name may have spaces in it, as in `docs/User Guide.md`.
      const whole = code.trim();
      const isOnePath =
        /^\S+\/.*\s/.test(whole) &&
        starts.some((folder) => page.repository.wasRemoved(folder ? `${folder}/${whole}` : whole));
      if (isOnePath) return mentionAt(offset + code.indexOf(whole), whole);
      return [...code.matchAll(WORD)].flatMap(({ index, 0: word }) => mentionAt(offset + index, word));
    });
  });
}
