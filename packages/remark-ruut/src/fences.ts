import { type Fence, recogniseFence } from '@ruut/core/internal';
import type { Code, Parent, Root } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';

/** An opening fence with `file=`, and the closing one on the next line. */
const EMPTY_WITH_FILE = /^.*\sfile=.*\r?\n[\s>]*(?:`{3,}|~{3,})\s*$/;
/** Nodes that cannot hold a code block. */
const ONLY_TEXT = new Set(['paragraph', 'heading', 'table']);

export interface Found {
  node: Code;
  parent: Parent;
  index: number;
}

/** The code blocks that are trees or samples. */
export function findFences(tree: Root): Found[] {
  const found: Found[] = [];
  // On a page with no such block, this walk is all that the plugin costs.
  function search(parent: Parent): void {
    for (const [index, node] of parent.children.entries()) {
      if (node.type === 'code') {
        if (recogniseFence(infoOf(node))) found.push({ node, parent, index });
      } else if ('children' in node && !ONLY_TEXT.has(node.type)) search(node);
    }
  }
  search(tree);
  return found;
}

/** @param source is the text that remark parsed. */
export function fenceOf(node: Code, source: string): Fence {
  const { start, end } = node.position ?? {};
  // Rspress has a `file=` of its own, and has pasted the file into the block by now.
  const empty = start && EMPTY_WITH_FILE.test(source.slice(start.offset, end?.offset));
  const kind = recogniseFence(typedInfo(node, source)) ?? recogniseFence(escaped(infoOf(node)));
  return { meta: '', ...kind, body: empty ? '' : node.value, line: start?.line ?? 1 };
}

/** The fields of the code block that shows a drawn tree or sample. */
export function codeOf({ info, text }: { info: string; text: string }): Pick<Code, 'lang' | 'meta' | 'value'> {
  const [, lang, meta] = /^(\S+)\s*(.*)$/s.exec(decodeString(info)) ?? [];
  return { lang: lang ?? null, meta: meta || null, value: text };
}

function infoOf({ lang, meta }: Code): string {
  return meta ? `${lang ?? ''} ${meta}` : (lang ?? '');
}

/** remark has undone the escapes in the info string, after which `"a \" b"` is no longer one value. */
function typedInfo(node: Code, source: string): string {
  const info = infoOf(node);
  const opening = /[ \t]*(?:`+|~+)[ \t]*(\S+)[ \t]*(.*)/y;
  opening.lastIndex = node.position?.start.offset ?? source.length;
  const typed = opening.exec(source)?.slice(1).join(' ').trim();
  // Another plugin may have made or changed the node.
  return typed && decodeString(typed) === info ? typed : escaped(info);
}

function escaped(info: string): string {
  return info.replace(/[\\&]/g, '\\$&');
}
