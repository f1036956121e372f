import { type Fence, recogniseFence } from '@ruut/core/internal';
import type { Code, Parent, Root } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';

/** An opening fence with `file=`, and the closing one on the next line. */
const EMPTY_WITH_FILE = /^.*\sfile=.*\r?\n[\s>]*(?:`{3,}|~{3,})\s*$/;
/** Nodes that cannot hold a code block. */
const ONLY_TEXT = new Set(['paragraph', 'heading', 'table']);

export interface FoundFence {
  node: Code;
  parent: Parent;
  index: number;
}

/** The code blocks that are trees or samples. */
export function findFences(tree: Root): FoundFence[] {
  const found: FoundFence[] = [];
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
  // Rspress reads `file=` too, and has pasted the file into the block by now. The source shows that it was empty.
  const wasEmpty = start && EMPTY_WITH_FILE.test(source.slice(start.offset, end?.offset));
  const kind = recogniseFence(typedInfo(node, source)) ?? recogniseFence(escapedAgain(infoOf(node)));
  return { meta: '', ...kind, body: wasEmpty ? '' : node.value, line: start?.line ?? 1 };
}

/** The fields of the code block that shows a drawn tree or sample. */
export function codeOf({ info, text }: { info: string; text: string }): Pick<Code, 'lang' | 'meta' | 'value'> {
  const [, lang, meta] = /^(\S+)\s*(.*)$/s.exec(decodeString(info)) ?? [];
  return { lang: lang ?? null, meta: meta || null, value: text };
}

function infoOf({ lang, meta }: Code): string {
  return meta ? `${lang ?? ''} ${meta}` : (lang ?? '');
}

/** The info string as it is in the page. remark has undone its escapes, so `"a \" b"` would no longer be one value. */
function typedInfo(node: Code, source: string): string {
  const info = infoOf(node);
  const opening = /[ \t]*(?:`+|~+)[ \t]*(\S+)[ \t]*(.*)/y;
  opening.lastIndex = node.position?.start.offset ?? source.length;
  const typed = opening.exec(source)?.slice(1).join(' ').trim();
  // Another plugin may have made or changed the node.
  return typed && decodeString(typed) === info ? typed : escapedAgain(info);
}

/** `pageDrawer` undoes escapes, so text that remark has decoded needs them back: `a&amp;b` must not become `a&b`. */
function escapedAgain(info: string): string {
  return info.replace(/[\\&]/g, '\\$&');
}
