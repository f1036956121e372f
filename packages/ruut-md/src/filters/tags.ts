import { RuutError } from '@ruut/core';
import { displayPath, quote } from '@ruut/core/internal/errors';
import { type Excerpt, mapLines } from '@ruut/core/internal/select';

const TAG_LINE = /\b(tag|end)::([^\s[]+)\[\](?= |$)/;

/**
 * Selects lines by AsciiDoc's tags, as in `tags=a;!b`. `*` stands for every tagged region, and `**` for every line. The
 * `tag::a[]` and `end::a[]` lines are never part of the result.
 */
export function selectTags(excerpt: Excerpt, list: string): Excerpt {
  const choices = new Map(
    list
      .split(list.includes(',') ? ',' : ';')
      .filter((word) => word !== '' && word !== '!')
      .map((word) => [word.replace(/^!/, ''), !word.startsWith('!')]),
  );
  if (choices.size === 0) return excerpt;
  const { untagged, unnamed } = defaultsOf(choices);
  const missing = new Set(
    [...choices].filter(([name, wanted]) => wanted && name !== '*' && name !== '**').map(([name]) => name),
  );
  const open: { name: string; shown: boolean }[] = [];

  const selection = mapLines(excerpt, ({ text }) => {
    const outer = open.at(-1);
    const [, edge, name = ''] = (text.includes('[]') && TAG_LINE.exec(text)) || [];
    if (!edge) return (outer?.shown ?? untagged) ? text : undefined;
    if (edge === 'tag') {
      missing.delete(name);
      const shown = choices.get(name) ?? (unnamed === undefined ? undefined : unnamed && (outer?.shown ?? true));
      if (shown !== undefined) open.push({ name, shown });
    } else {
      const index = open.findLastIndex((region) => region.name === name);
      if (index >= 0) open.splice(index, 1);
    }
    return undefined;
  });

  const file = displayPath(excerpt.file as string);
  for (const name of missing)
    throw new RuutError('missing', `${file} has no tag ${quote(name)}; mark it with tag::${name}[] and end::${name}[]`);
  for (const { name } of open)
    throw new RuutError('missing', `the tag ${quote(name)} in ${file} is never ended; add end::${name}[]`);
  return selection;
}

/**
 * Whether to show the lines outside every region (`untagged`), and the regions that the list does not name (`unnamed`).
 * `!a` shows both, and `*;!a` only the second. If `unnamed` is undefined, such a region is shown whenever the lines
 * around it are.
 */
function defaultsOf(choices: Map<string, boolean>): { untagged: boolean; unnamed: boolean | undefined } {
  const everyLine = choices.get('**');
  const everyRegion = choices.get('*');
  const [first] = [...choices].filter(([name]) => name !== '**');
  if (everyLine !== undefined)
    return { untagged: everyLine, unnamed: everyRegion ?? (!everyLine && first?.[1] === false ? true : undefined) };
  if (everyRegion !== undefined) return { untagged: first?.[0] === '*' && !everyRegion, unnamed: everyRegion };
  return { untagged: ![...choices.values()].includes(true), unnamed: undefined };
}
