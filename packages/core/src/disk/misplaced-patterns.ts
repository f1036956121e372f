import { quote } from '../error.ts';
import type { Project } from '../node/project.ts';
import type { TreeOptions } from '../options/declaration.ts';
import { ignorePatterns, matchesNothing } from '../options/ignore.ts';
import { namesIn } from './names.ts';

/**
 * Warns of `ignore` patterns that look right until they are compared with the folder. With `dir=src`, `src/old` should
 * be `/old`, since patterns start inside the folder. `dist old` should be `dist,old`, if both exist.
 *
 * @param path is the folder of the tree, which has been read without an error.
 * @param typed is that folder as the author wrote it.
 */
export function misplacedPatterns(
  project: Project,
  path: string,
  typed: string,
  ignore: TreeOptions['ignore'],
): string[] {
  const patterns = ignorePatterns(ignore).filter((pattern) => /[/ ]/.test(pattern) && !pattern.startsWith('./'));
  if (patterns.length === 0) return [];
  const present = new Set(project.list(path).map(({ name }) => name));
  const folderNames = namesIn(typed).filter((name) => name !== '..');
  const start = `${folderNames.join('/')}/`;

  return patterns.flatMap((pattern) => {
    const below = pattern.replace(/^\//, '');
    if (below.startsWith(start) && below !== start && !present.has(folderNames[0] as string)) {
      const meant = below.slice(start.length - 1);
      return matchesNothing(pattern, `a pattern starts inside ${quote(typed)}, so write ${quote(meant)}`);
    }
    const words = pattern.split(/ +/);
    const isList = words.length > 1 && !present.has(pattern) && words.every((word) => present.has(word));
    return isList ? matchesNothing(pattern, `separate patterns with commas: ${quote(words.join(','))}`) : [];
  });
}
