/**
 * Finds the descriptions in a list of paths. The hard case is a slash after what looks like the start of one:
 * `Node.js - basics/a.md` is a file in a folder, but `a.ts - in/out` is a file and its description.
 */
import { eachLine } from '../lines.ts';
import { readsAsOneName } from '../rows/spaced-names.ts';
import { firstSign, iconEnd, lastName, nameEnd, wrappedName } from '../rows/split.ts';

/** File systems allow no longer path. */
const LONGEST_PATH = 4096;
const PATH_END = /(?:^|\/|\.\w{1,12})$/;
/** One space or a `(` starts no description if a path goes on after it, as in `v1.x old notes/a.md`. */
const WEAKEST_SIGN = /^(?: ?\([^()]*\)$| [\p{L}\p{N}])/u;

/** Makes a function that gives the description on a line of this list: ` - the entry` for `src/a.ts - the entry`. */
export function descriptionFinder(list: string): (label: string) => string {
  let shared: Set<string> | undefined;

  /** Whether the text up to `end`, which has a sign at `sign`, is the path of a folder. */
  function isFolder(text: string, sign: number, end: number): boolean {
    shared ??= sharedFolders(list);
    if (shared.has(text.slice(0, end))) return true;
    if (end === text.length || /\s/.test(text.charAt(end + 1))) return false;
    const [start, rest] = [lastName(text.slice(0, sign)), text.slice(sign, end)];
    const readsAsName = (/\w$/.test(start) && WEAKEST_SIGN.test(rest)) || readsAsOneName(start, rest);
    return readsAsName && endsAsPath(text.slice(end + 1));
  }

  return (label) => {
    const text = pathIn(label);
    const from = (end: number): string => label.slice(label.length - text.length + end);
    const wrapped = wrappedName(text);
    if (wrapped) return from(wrapped.end);

    for (let start = 0; ; ) {
      const rest = text.slice(start);
      const sign = firstSign(rest);
      if (sign === undefined) return '';
      const end = slashAfter(text, start + sign);
      if (text.length > LONGEST_PATH || !isFolder(text, start + sign, end))
        return from(start + (nameEnd(rest) ?? rest.length));
      start = end;
    }
  };
}

/** If several lines start with `Node.js - basics/`, that is a folder: two descriptions would hardly start the same. */
function sharedFolders(list: string): Set<string> {
  const firstLines = new Map<string, string>();
  const shared = new Set<string>();
  eachLine(list, (line) => {
    const text = pathIn(line.trim());
    const sign = firstSign(text);
    if (sign === undefined || text[sign - 1] === '/') return;
    const folder = text.slice(0, slashAfter(text, sign));
    if (!firstLines.has(folder)) firstLines.set(folder, text);
    else if (firstLines.get(folder) !== text) shared.add(folder);
  });
  return shared;
}

/** Whether what follows a slash ends in a slash or an extension, with or without a description after that. */
function endsAsPath(text: string): boolean {
  return PATH_END.test(text) || PATH_END.test(text.slice(0, nameEnd(text)));
}

function pathIn(label: string): string {
  return label.slice(iconEnd(label)).replaceAll('\\', '/');
}

function slashAfter(text: string, index: number): number {
  const slash = text.indexOf('/', index);
  return slash < 0 ? text.length : slash;
}
