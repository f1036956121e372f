import { quote, RuutError } from '../../error.ts';
import { suggest } from '../../nearest.ts';
import { type Declaration, declarationsOf } from './declarations.ts';
import type { SourceFile } from './source-file.ts';

const MOST_LISTED = 20;

/**
 * The declarations that a name means. They all have the same full name.
 * `send` means `Client.send` only if there is no plain `send`, and no other class has one.
 *
 * @param isLeft says whether the filters before this one left a declaration.
 */
export function lookUp(file: SourceFile, typed: string, isLeft: (each: Declaration) => boolean): Declaration[] {
  const wanted = normalised(typed);
  const isWanted = (name: string): boolean => normalised(name) === wanted;
  const endsAsWanted = (name: string): boolean => normalised(name).endsWith(`.${wanted}`);
  const among = (declarations: Declaration[], test: (name: string) => boolean): Declaration[] =>
    declarations.filter((each) => each.names.some(test) && isLeft(each));

  let found = among(file.declarations, isWanted);
  if (found.length === 0) found = among(file.declarations, endsAsWanted);
  if (found.length === 0) found = among(declarationsOf(file.root, file.syntax, true), isWanted);

  // A field `len` gives way to a method `len`. Then `struct Client` wins over `impl Client`, whose alias that is.
  const taken = new Set(found.flatMap(({ role, names }) => (role === 'value' ? [] : names)));
  found = found.filter(({ role, names }) => role !== 'value' || !taken.has(names[0]));
  const fullNames = new Set(found.map(({ names }) => names[0]));
  found = found.filter(({ names: [, ...aliases] }) => !aliases.some((alias) => fullNames.has(alias)));

  const choices = [...new Set(found.map(({ names }) => names[0]))];
  if (choices.length <= 1) return found;
  throw new RuutError('ambiguous', `the symbol ${quote(typed)} is ambiguous; use one of ${listed(choices)}`);
}

/** The end of a message about an unknown name: the nearest one, or else some of those that the file has. */
export function adviceFor({ declarations }: SourceFile, typed: string): string {
  if (declarations.length === 0) return 'it declares nothing';
  const wanted = typed.replaceAll('::', '.');
  const parts = wanted.split('.');
  const full = [...new Set(declarations.flatMap(({ names }) => names))];
  // `sedn` is near the end of `Client.send`. A method that moved to another class still has its last name.
  const ends = full.map((name) => name.split('.').slice(-parts.length).join('.'));
  const advice = suggest(wanted, [...full, ...ends]);
  if (advice.endsWith('?')) return advice;

  const moved = full.filter((name) => name.split('.').at(-1) === parts.at(-1));
  const siblings = full.filter((name) => name.split('.').slice(0, -1).join('.') === parts.slice(0, -1).join('.'));
  return `use one of ${listed([moved, siblings].find(({ length }) => length > 0) ?? full)}`;
}

function listed(names: string[]): string {
  const more = names.length > MOST_LISTED ? `, and ${names.length - MOST_LISTED} more` : '';
  return names.slice(0, MOST_LISTED).join(', ') + more;
}

function normalised(name: string): string {
  return name.replace(/\s+/g, ' ').replaceAll('::', '.');
}
