import { BRACES, expandBraces } from '../braces.ts';
import { quote } from '../error.ts';
import type { TreeOptions } from './declaration.ts';

/** One pattern of a list. Commas inside braces or brackets do not split it, so a warning can quote `*.{js,map}`. */
const TYPED_PATTERN = /(?:\\.|\{[^{}]*\}|\[[^[\]]*\]|[^,])+/g;
/** A warning spells out no more choices of braces than this. */
const MOST_CHOICES = 20;

/** Syntax that people bring from shells, `tree -I` and regular expressions, with advice. The first match is used. */
const MISTAKES: [sign: RegExp, advice: (pattern: string) => string][] = [
  [/^\[\s*["']|^(["']).*\1$/, () => 'quote the whole list, as in "dist,*.map"'],
  [
    /^\^|\\\.\w+\$$|\([^()|]*\|/,
    () => 'patterns are those of .gitignore, such as "*.map", and not regular expressions',
  ],
  [/(?<!\\)[|;]/, (pattern) => `separate patterns with commas: ${quote(pattern.replace(/ ?[|;] ?/g, ','))}`],
  [BRACES, (pattern) => `braces are not expanded, so write ${quote(expandBraces(pattern, MOST_CHOICES).join(','))}`],
  [/\\\w/, (pattern) => `separate folders with "/": ${quote(pattern.replaceAll('\\', '/').replace(/^\.\//, '/'))}`],
  [/(?:^!?|\/)\.\.(?:\/|$)/, () => 'a pattern starts in the folder of the tree, and cannot hold ".."'],
  [/(?:^!?|\/)\.\/.|\/\//, (pattern) => `write ${quote(pattern.replace(/(?:^|(?<=^!)|\/)(?:\.?\/)+/g, '/'))}`],
  [/^#/, (pattern) => `a "#" at the start makes it a comment, so write ${quote(`\\${pattern}`)}`],
  [/(?<!\\)\[[^[\]]*$/, () => 'its "[" is never closed; for the character itself, write "\\["'],
];

/** The patterns of the option `ignore`. `\,` is a comma in a name. */
export function ignorePatterns(ignore: TreeOptions['ignore']): string[] {
  return [ignore ?? []].flat().flatMap((list) => list.split(/(?<!\\),/).map((pattern) => pattern.trim()));
}

/**
 * A warning for each pattern that is written in another syntax than that of `.gitignore`. A pattern is never blamed
 * for finding no file: `dist` is right, though a fresh clone has none.
 */
export function ignoreWarnings(ignore: TreeOptions['ignore']): string[] {
  const patterns = [ignore ?? []].flat().flatMap((list) => list.match(TYPED_PATTERN) ?? []);
  return patterns.flatMap((typed) => {
    const pattern = typed.trim();
    const [, advice] = MISTAKES.find(([sign]) => sign.test(pattern)) ?? [];
    return advice ? matchesNothing(pattern, advice(pattern)) : [];
  });
}

export function matchesNothing(pattern: string, advice: string): string {
  return `the ignore pattern ${quote(pattern)} matches nothing; ${advice}`;
}
