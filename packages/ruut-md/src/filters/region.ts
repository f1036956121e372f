import { RuutError } from '@ruut/core';
import { displayPath, quote, suggest } from '@ruut/core/internal';
import { type Excerpt, mapLines } from '../text/excerpt.ts';

interface Boundary {
  dialect: 'region' | 'tag' | 'anchor';
  opens: boolean;
  name: string;
}

/** What opens a comment in common languages. No double quote: a line of a string is not a comment. */
const LEAD = /^[\s/*#<!;%'({:[-]*(?:REM\s+)?/;
const TAIL = /(?:\*\/\}?|-->|\*\)|-\}|#\}|%\}|#>)$/;

/** `region: name`. Repeats are joined, and the comments of inner regions dropped. */
export function selectRegion(excerpt: Excerpt, [wanted = '']: string[]): Excerpt {
  const names = new Set<string>();
  const open: Boundary[] = [];
  let inside = 0;

  const selection = mapLines(excerpt, ({ text }) => {
    const boundary = boundaryOf(text);
    if (!boundary) return inside > 0 ? text : undefined;
    if (boundary.opens) {
      open.push(boundary);
      names.add(boundary.name);
      if (boundary.name === wanted) inside++;
    } else if (closeIn(open, boundary)?.name === wanted) inside--;
    return undefined;
  });

  const file = excerpt.file ? displayPath(excerpt.file) : 'the text';
  if (inside > 0) throw new RuutError('missing', `the region ${quote(wanted)} in ${file} is never ended`);
  if (names.has(wanted)) return selection;
  names.delete('');
  const advice =
    names.size > 0
      ? suggest(wanted, [...names].slice(0, 50))
      : `mark it with "#region ${wanted}" and "#endregion" comments`;
  throw new RuutError('missing', `${file} has no region ${quote(wanted)}; ${advice}`);
}

/** An end closes the region of its name. `#endregion` needs none, and then closes the innermost. */
function closeIn(open: Boundary[], end: Boundary): Boundary | undefined {
  let index = open.findLastIndex(({ dialect, name }) => dialect === end.dialect && name === end.name);
  if (end.dialect === 'region' && (index < 0 || end.name === ''))
    index = open.findLastIndex(({ dialect }) => dialect === 'region');
  return index < 0 ? undefined : open.splice(index, 1)[0];
}

function boundaryOf(line: string): Boundary | undefined {
  if (!/region|::|ANCHOR/i.test(line)) return undefined;
  const lead = LEAD.exec(line)?.[0] ?? '';
  const text = line.slice(lead.length).trimEnd().replace(TAIL, '').trimEnd();

  // `#region = 'eu'` is a private field, and `# region of the bucket` is prose.
  const region = lead.endsWith('#') && /^(?:pragma\s+)?(end)?region(?:\s+(?:"(.*)"|([\p{L}\p{N}_].*)))?$/iu.exec(text);
  if (region) return { dialect: 'region', opens: !region[1], name: region[2] ?? region[3] ?? '' };
  const tag = /^(tag|end)::(\S+)\[\]$/.exec(text);
  if (tag) return { dialect: 'tag', opens: tag[1] === 'tag', name: tag[2] as string };
  const anchor = /^ANCHOR(_END)?:\s*(\S+)$/.exec(text);
  return anchor ? { dialect: 'anchor', opens: !anchor[1], name: anchor[2] as string } : undefined;
}
