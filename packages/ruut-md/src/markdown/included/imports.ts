// Makes the imports of an included file work from the page that includes it.
import { posix } from 'node:path';
import type { Edit } from '../../text/edits.ts';
import { pathsIn } from '../mdx/script.ts';
import { type Move, movedPath } from './links.ts';

/** Some JavaScript, and its offset. */
interface Script {
  code: string;
  start: number;
}

/** A relative path, after any loaders of webpack, as in `!!raw-loader!./a.js`, and before any query. */
const RELATIVE_PATH = /(?<=^|!)\.\.?(?:\/[^?!]*)?(?=\?|$)/;

/** The edits that put the way to the file before each relative path that its scripts import. */
export function importEdits(scripts: Script[], move: Move): Edit[] {
  const folder = move.folder.replace(/[\\'"`]/g, '\\$&');
  return scripts
    .filter(({ code }) => /['"`!]\./.test(code))
    .flatMap(({ code, start }) =>
      [...pathsIn(code)].flatMap((range): Edit | [] => {
        const path = RELATIVE_PATH.exec(code.slice(...range));
        if (!path || isWrittenForPage(path[0], move)) return [];
        const from = start + range[0] + path.index;
        return { start: from, end: from + path[0].length, text: movedPath(folder, path[0]) };
      }),
    );
}

/** Whether the path names a file from the page's folder, and none from its own. */
function isWrittenForPage(path: string, { folder, exists }: Move): boolean {
  return !path.endsWith('/') && !exists(posix.join(folder, path)) && exists(path);
}
