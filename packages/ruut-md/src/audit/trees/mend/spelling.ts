// Changes the names in the text of a row, and nothing around them.
import { leadsNowhere } from '@ruut/core/internal/rows';
import type { Row, RowLookup, Rows } from '../row.ts';

/** The text of a row with its paths put right. From `a.sh, a.bat`, those that are gone are taken out. */
export function respelled(text: string, { lookups, shorthand }: Row): string {
  if (!shorthand) return corrected(text, lookups[0] as RowLookup);
  const paths = lookups.flatMap((lookup, at) =>
    leadsNowhere(lookup) ? [] : corrected(shorthand.paths[at] as string, lookup),
  );
  return text.replace(shorthand.typed, () => joined(paths, shorthand.typed));
}

/** The text of a tree's root, with the name that its folder has now. */
export function withRoot(text: string, { renamedRoot }: Rows): string {
  return renamedRoot?.spelling ? withPath(text, renamedRoot.typed, renamedRoot.spelling) : text;
}

/** Replaces the first path in the text that has these names. It keeps that path's style: `a\b`, or `\_\_init\_\_`. */
export function withPath(text: string, names: string[], path: string): string {
  const patternOf = (name: string): string =>
    name.replace(
      /[\\^$.*+?()[\]{}|]|_/g,
      (sign) => `${'_*[]'.includes(sign) ? '\\\\?' : ''}${sign === '_' ? '_' : `\\${sign}`}`,
    );
  const find = (form: string) => new RegExp(names.map(patternOf).join('[/\\\\]+').normalize(form)).exec(text);
  const match = find('NFC') ?? find('NFD');
  if (!match) return text;
  const after = text.slice(match.index + match[0].length);
  let spelt = /^[/\\]/.test(after) ? path.replace(/\/$/, '') : path;
  if (/\\[_*[\]]/.test(match[0])) spelt = spelt.replace(/[_*[\]]/g, '\\$&');
  else if ((match[0] + after.charAt(0)).includes('\\')) spelt = spelt.replaceAll('/', '\\');
  return text.slice(0, match.index) + spelt + after;
}

function corrected(text: string, { steps, correction }: RowLookup): string {
  if (correction?.spelling) return withPath(text, correction.typed, correction.spelling);
  let done = '';
  let rest = text;
  for (const { typed, real = typed } of steps) {
    const start = rest.indexOf(typed);
    if (start < 0) break;
    done += rest.slice(0, start) + real;
    rest = rest.slice(start + typed.length);
  }
  return done + rest;
}

/** Paths that were typed as `run.{sh,bat}` keep that form. */
function joined(paths: string[], typed: string): string {
  const [, before = '', after = ''] = /^([^{},]*)\{[^{}]*\}([^{},]*)$/.exec(typed) ?? [];
  const fits = typed.includes('{') && paths.every((path) => path.startsWith(before) && path.endsWith(after));
  if (paths.length < 2 || !fits || before + after === '') return paths.join(', ');
  return `${before}{${paths.map((path) => path.slice(before.length, path.length - after.length))}}${after}`;
}
