import {
  hasExtension,
  isPlaceholderName,
  likelyPath,
  looksDrawn,
  splitComment,
  undecorated,
  WrittenTree,
} from '@ruut/core/internal/rows';
import type { Source } from '@ruut/core/internal/text';

/** Only the first lines of a block are looked at to tell whether it is a tree. */
const MOST_LINES = 200;
/** The share of a block's lines that must look like names. An outline has no connectors to go by, so it needs more. */
const NAMED_SHARE = { drawing: 0.7, outline: 0.8 };
/** Guides and connectors, or the bullet of a list. */
const MARGIN = /^[\s|+`'\\*\u2500-\u257f-]*/;
/** The right side of a box or a table. */
const BOX = /[┐┘┤╮╯┓┛╗╝]|-\+$/m;
/** One word, with none of the signs that code is made of. */
const NAME = /^[^\s=;:,"'|$&]+$/;
/** What follows the name in `a.ts  <- the entry`, but not in `./a.sh --all` or `a.b = 1`. */
const SIGNED = /^(?:$|\s\s+(?![=:{]|-\w)|\t|\s*(?:[←→—–：（]|<-|-+>|\/\/|#)|\s(?:-+|\*)\s|\s\(|:\s+\p{L})/u;

interface Line {
  indent: number;
  path: string;
  /** All after the path. */
  after: string;
}

/**
 * Reads a code block as a tree, if it looks like one. Connectors are enough. A block without them
 * must list little else than names, as most such blocks are code.
 */
export function readIfTree(source: Source): WrittenTree | undefined {
  // A block with a fence in it is an example of Markdown.
  if (/^ *(?:```|~~~)/m.test(source.text)) return undefined;
  if (looksDrawn(source.text)) return new WrittenTree(source, { format: 'tree' });
  return isOutline(source.text) ? new WrittenTree(source, { format: 'outline' }) : undefined;
}

/** Whether a drawing that cannot be read seems to be of files, rather than a table or a flowchart. */
export function seemsToShowFiles({ text }: Source): boolean {
  const lines = linesOf(text);
  return (
    !BOX.test(text) && lines.some(isFileOrFolder) && lines.filter(isNamed).length >= NAMED_SHARE.drawing * lines.length
  );
}

function isOutline(text: string): boolean {
  // Some rows must name a folder, or a file with an extension.
  if (!/\/(?!\w)|\.\w/.test(text) || isSurelyCode(text)) return false;
  const lines = linesOf(text);
  const [first] = lines;
  if (!first || lines.length < 3 || lines.filter(isNamed).length < NAMED_SHARE.outline * lines.length) return false;
  if (lines.filter(isFileOrFolder).length < lines.length / 3) return false;
  if (lines.some(({ indent }) => indent > first.indent)) return true;
  // A flat list could also be of commands, patterns or the files of one task, so most rows need a description.
  const describes = ({ path, after }: Line): boolean => after !== '' && !/^\.\/.*[^/]$/.test(path);
  return lines.filter(describes).length > lines.length / 2;
}

/** Most blocks are code, and their first lines show that too few can be names. */
function isSurelyCode(text: string): boolean {
  const lines = text.split('\n', MOST_LINES).filter(Boolean);
  let unnamed = 0;
  const isOneTooMany = (line: string): boolean =>
    !linesOf(line).every(isNamed) && lines.length - ++unnamed < NAMED_SHARE.outline * lines.length;
  return lines.length < 3 || lines.some(isOneTooMany);
}

function linesOf(text: string): Line[] {
  return text.split('\n', MOST_LINES).flatMap((line) => {
    const row = undecorated(line.replace(MARGIN, '').trimEnd());
    const path = likelyPath(splitComment(row)[0]);
    return path === '' || row[0] === '#' ? [] : [{ indent: line.search(/\S/), path, after: row.slice(path.length) }];
  });
}

function isNamed({ path, after }: Line): boolean {
  return isPlaceholderName(path) || (NAME.test(path) && (path.endsWith('/') || SIGNED.test(after)));
}

function isFileOrFolder({ path }: Line): boolean {
  return path.endsWith('/') || hasExtension(path);
}
