import { type Fence, metaOf } from '@ruut/core/internal';
import type { Code, Parent, Root } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';
import { SKIP, visit } from 'unist-util-visit';

/** An opening fence with `file=`, and the closing one on the next line. */
const EMPTY_WITH_FILE = /^.*\sfile=.*\r?\n[\s>]*(?:`{3,}|~{3,})\s*$/;

export interface Found {
  node: Code;
  parent: Parent;
  index: number;
}

export function findFences(tree: Root): Found[] {
  const found: Found[] = [];
  visit(tree, (node, index, parent) => {
    if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'table') return SKIP;
    if (node.type === 'code' && parent && index !== undefined && metaOf(node.lang ?? '') !== undefined)
      found.push({ node, parent, index });
    return undefined;
  });
  return found;
}

/** @param source is the text that remark parsed. */
export function fenceOf(node: Code, source: string): Fence {
  const { start, end } = node.position ?? {};
  // Rspress has a `file=` of its own, and has pasted the file into the block by now.
  const empty = start && EMPTY_WITH_FILE.test(source.slice(start.offset, end?.offset));
  return { meta: metaOf(typedInfo(node, source)) ?? '', body: empty ? '' : node.value, line: start?.line ?? 1 };
}

/** remark has undone the escapes in the info string, after which `"a \" b"` is no longer one value. */
function typedInfo({ lang, meta, position }: Code, source: string): string {
  const info = meta ? `${lang} ${meta}` : (lang ?? '');
  const opening = /[ \t]*(?:`+|~+)[ \t]*(\S+)[ \t]*(.*)/y;
  opening.lastIndex = position?.start.offset ?? source.length;
  const typed = opening.exec(source)?.slice(1).join(' ').trim();
  // Another plugin may have made or changed the node.
  return typed && decodeString(typed) === info ? typed : info.replace(/[\\&]/g, '\\$&');
}
