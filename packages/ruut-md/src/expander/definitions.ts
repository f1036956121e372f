// Link definitions and footnotes hold for a whole page, so they are settled once all its text is there.
import { firstPassing } from '@ruut/core/internal/text';
import type { Document } from '../directives/scope/document.ts';
import { movedTo } from '../directives/scope/included.ts';
import type { Replacement } from '../directives/scope/replacement.ts';
import { contentsOf } from '../markdown/contents.ts';
import type { Definition } from '../markdown/definitions.ts';
import { asBlocks, definitionsByKey, lostDefinitions } from '../markdown/included/definitions.ts';
import { Draft } from '../text/draft.ts';
import { applyEdits, offsetsAfter } from '../text/edits.ts';
import { isMarkdown } from '../text/file-types.ts';

/** Adds the definitions that a selection has left behind and the page lacks. Warns of those that clash. */
export function settleDefinitions(document: Document, replacements: Replacement[]): void {
  const { source, expander } = document;
  const warn = ({ start }: Replacement, message: string): void =>
    expander.warn(source.errorAt(start, 'marker', message));
  const defined = definedOnPage(document, replacements, warn);
  const files = new Map<string, Map<string, Definition>>();

  for (const replacement of replacements) {
    const { included, start } = replacement;
    if (!included) continue;
    const { excerpt, withBlocks } = included;
    const { text, whole, file } = excerpt;
    if (!file || !isMarkdown(file) || !whole.includes(']:') || !text.includes('[')) continue;
    const available =
      files.get(file) ?? definitionsByKey(new Draft(movedTo(document, { ...excerpt, text: whole }), file));
    files.set(file, available);

    const carried: Definition[] = [];
    for (const lost of lostDefinitions(text, available)) {
      const present = defined.get(lost.key);
      if (present) {
        if (present.meaning !== lost.meaning) warn(replacement, clash(lost));
      } else if (withBlocks) {
        defined.set(lost.key, lost);
        carried.push(lost);
      } else
        warn(
          replacement,
          `this text needs the definition of [${lost.label}], which one line has no room for; add it to the page`,
        );
    }
    if (withBlocks && carried.length > 0)
      replacement.edits = expander.attempt(source, start, () => withBlocks(asBlocks(carried))) ?? [];
  }
}

/**
 * The definitions that count on the finished page: the first for each label. Two that clash get a warning, unless both
 * are the page's own or both come from one include.
 */
function definedOnPage(
  { source }: Document,
  replacements: Replacement[],
  warn: (replacement: Replacement, message: string) => void,
): Map<string, Definition> {
  const owners = new Map(replacements.flatMap((owner) => owner.edits.map((edit) => [edit, owner] as const)));
  const edits = [...owners.keys()];
  const ends = offsetsAfter(edits);
  function ownerOf({ offset }: Definition): Replacement | undefined {
    const [edit, end] = ends[firstPassing(ends, ([, after]) => after > offset)] ?? [];
    return edit && end !== undefined && end - edit.text.length <= offset ? owners.get(edit) : undefined;
  }

  const defined = new Map<string, Definition>();
  for (const definition of contentsOf(new Draft(applyEdits(source.text, edits), source.file)).allDefinitions) {
    const first = defined.get(definition.key);
    if (!first) defined.set(definition.key, definition);
    if (!first || first.meaning === definition.meaning) continue;
    const [earlier, later] = [ownerOf(first), ownerOf(definition)];
    if (earlier !== later) warn((later ?? earlier) as Replacement, clash(definition));
  }
  return defined;
}

function clash({ label }: Definition): string {
  return `[${label}] means one thing in the included text and another elsewhere on the page, and only one counts; rename one of them`;
}
