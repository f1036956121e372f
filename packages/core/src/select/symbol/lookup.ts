import { quote, RuutError } from '../../error.ts';
import { checkLimit } from '../../limits.ts';
import { nearest, suggest } from '../../nearest.ts';
import type { Declaration, Extent, SymbolTable, Titled } from './table.ts';

/** Tells whether a symbol is inside the lines that earlier filters, such as `region`, have selected. */
export type IsSelected = (symbol: Declaration | Titled) => boolean;

const MOST_LISTED = 20;
/** Nobody types a longer path, and the full paths of thousands of nested groups would take minutes to write. */
const MOST_TITLES = 50;
/** What may separate the titles in a path. Test runners print ` > `. */
const SEPARATORS = ['.', ' > '];

/** The symbols that a name means. They all have the same full name. A declaration wins over a test with that title. */
export function lookUp(symbols: SymbolTable, typed: string, isSelected: IsSelected): Extent[] {
  const declarations = declarationsCalled(symbols, typed, isSelected);
  const found = declarations.length > 0 ? declarations : titledCalled(symbols.titled(), typed, isSelected);
  const choices = [...new Set(found.map((each) => ('names' in each ? each.names[0] : pathOf(each))))];
  if (choices.length > 1)
    throw new RuutError('ambiguous', `the symbol ${quote(typed)} is ambiguous; use one of ${listed(choices)}`);
  checkLimit('namesakes', found.length);
  return found.map((each) => each.extent());
}

/** `send` means `Client.send` only if there is no plain `send`. */
function declarationsCalled(symbols: SymbolTable, typed: string, isSelected: IsSelected): Declaration[] {
  const wanted = normalised(typed);
  const isWanted = (name: string): boolean => normalised(name) === wanted;
  const endsAsWanted = (name: string): boolean => normalised(name).endsWith(`.${wanted}`);
  const among = (declarations: Declaration[], test: (name: string) => boolean): Declaration[] =>
    declarations.filter((each) => each.names.some(test) && isSelected(each));

  let found = among(symbols.declarations, isWanted);
  if (found.length === 0) found = among(symbols.declarations, endsAsWanted);
  if (found.length === 0) found = among(symbols.allDeclarations(), isWanted);

  // The method `len` wins over the field `len`.
  const taken = new Set(found.flatMap(({ isValue, names }) => (isValue ? [] : names)));
  found = found.filter(({ isValue, names }) => !isValue || !taken.has(names[0]));
  // `struct Client` wins over `impl Client`, which also answers to `Client`.
  const fullNames = new Set(found.map(({ names }) => names[0]));
  found = found.filter(({ names: [, ...aliases] }) => !aliases.some((alias) => fullNames.has(alias)));
  // The nested class `A.Builder` wins over its constructor, `A.Builder.Builder`.
  return found.filter(({ names: [name] }) => !fullNames.has(ownerOf(name)));
}

/** As with declarations, `build` means `scripts.build` only if there is no `build` at the top. */
function titledCalled(all: Titled[], typed: string, isSelected: IsSelected): Titled[] {
  const found = all.filter((each) => outermostNamed(each, typed) && isSelected(each));
  const fromTop = found.filter((each) => !outermostNamed(each, typed)?.parent);
  return fromTop.length > 0 ? fromTop : found;
}

/**
 * Matches a typed path against a title and its parents, and returns the outermost one that the path names. For the key
 * `a.b.c`, the path `b.c` gives `b`. A path that does not match gives `undefined`.
 */
function outermostNamed(titled: Titled | undefined, typed: string): Titled | undefined {
  if (!titled || !typed.endsWith(titled.title)) return undefined;
  const rest = typed.slice(0, typed.length - titled.title.length);
  if (rest === '') return titled;
  const separator = SEPARATORS.find((each) => rest.endsWith(each));
  return separator ? outermostNamed(titled.parent, rest.slice(0, -separator.length)) : undefined;
}

function pathOf(titled: Titled): string {
  const titles: string[] = [];
  for (let each: Titled | undefined = titled; each && titles.length < MOST_TITLES; each = each.parent)
    titles.push(each.title);
  return titles.reverse().join('.');
}

/** The end of a message about an unknown name: the nearest one, or else some of those that the file has. */
export function adviceFor(symbols: SymbolTable, typed: string): string {
  const { declarations } = symbols;
  const titled = symbols.titled();
  // A name with a space was meant as a title.
  if (titled.length > 0 && (declarations.length === 0 || typed.includes(' '))) return adviceOnTitles(titled, typed);
  if (declarations.length === 0) return 'it declares nothing';

  const wanted = typed.replaceAll('::', '.');
  const parts = wanted.split('.');
  const full = [...new Set(declarations.flatMap(({ names }) => names))];
  // `sedn` is near the end of `Client.send`.
  const ends = full.map((name) => name.split('.').slice(-parts.length).join('.'));
  const advice = suggest(wanted, [...full, ...ends, ...titled.map(({ title }) => title)]);
  if (advice.endsWith('?')) return advice;

  // A method that moved to another class still has its last name.
  const moved = full.filter((name) => name.split('.').at(-1) === parts.at(-1));
  const siblings = full.filter((name) => ownerOf(name) === ownerOf(wanted));
  return `use one of ${listed([moved, siblings].find(({ length }) => length > 0) ?? full)}`;
}

function adviceOnTitles(all: Titled[], typed: string): string {
  // For `scripts.biuld`, the keys in `scripts` are the ones to offer.
  const [, group = '', last = typed] = /^(.+)(?:\.| > )(.+)$/.exec(typed) ?? [];
  const siblings = group === '' ? [] : all.filter(({ parent }) => outermostNamed(parent, group));
  const [offered, wanted] = siblings.length > 0 ? [siblings, last] : [all, typed];
  const titles = [...new Set(offered.map(({ title }) => title))];
  const before = typed.slice(0, typed.length - wanted.length);
  const meant = nearest(wanted, titles, 2);
  if (meant !== undefined) return `did you mean ${quote(before + meant)}?`;
  return `use one of ${listed(titles.map((title) => before + title))}`;
}

/** Lists names for a message. A name that would need quotes in a marker gets them here too. */
function listed(names: string[]): string {
  const more = names.length > MOST_LISTED ? `, and ${names.length - MOST_LISTED} more` : '';
  const shown = names.slice(0, MOST_LISTED).map((name) => (/^[^\s|"\p{Cc}]{1,200}$/u.test(name) ? name : quote(name)));
  return shown.join(', ') + more;
}

/** The `A.B` of `A.B.send`. */
function ownerOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('.'), 0));
}

function normalised(name: string): string {
  return name.replace(/\s+/g, ' ').replaceAll('::', '.');
}
