// A selection may use a link definition or a footnote that stands elsewhere in its file. Those are brought along.
import { type Draft, Fragment } from '../../text/draft.ts';
import { contentsOf } from '../contents.ts';
import type { Definition } from '../definitions.ts';

/** The definitions of a text by their keys. Of several with one key, the first counts. */
export function definitionsByKey(source: Draft): Map<string, Definition> {
  return new Map(
    contentsOf(source)
      .allDefinitions.toReversed()
      .map((definition) => [definition.key, definition]),
  );
}

/** The definitions that a part of a file uses but does not hold, and any that those footnotes use in turn. */
export function lostDefinitions(part: string, file: Map<string, Definition>): Definition[] {
  const source = new Fragment(part);
  const held = definitionsByKey(source);
  const keys = new Set(keysUsedIn(source));
  const lost: Definition[] = [];
  for (const key of keys) {
    const definition = file.get(key);
    if (!definition || held.has(key)) continue;
    lost.push(definition);
    if (key[0] === '^') for (const inner of keysUsedIn(new Fragment(definition.text))) keys.add(inner);
  }
  return lost;
}

function keysUsedIn(source: Draft): string[] {
  return contentsOf(source).allReferences.map(({ key }) => key);
}

/** Writes definitions as Markdown. Links come first, since a line after a footnote would be part of it. */
export function asBlocks(definitions: Definition[]): string {
  const texts = (isFootnote: boolean): string[] =>
    definitions.filter(({ key }) => key.startsWith('^') === isFootnote).map(({ text }) => text);
  return [texts(false).join('\n'), ...texts(true)].filter(Boolean).join('\n\n');
}
