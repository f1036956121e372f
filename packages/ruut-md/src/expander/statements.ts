// A name that MDX imports or exports holds for the whole page, and may be declared only once.
// So the statements of included text are settled once all the text of the page is there.
import { RuutError } from '@ruut/core';
import { quote } from '@ruut/core/internal/errors';
import type { Document } from '../directives/scope/document.ts';
import { movedTo } from '../directives/scope/included.ts';
import type { IncludedText, Replacement } from '../directives/scope/replacement.ts';
import { appended } from '../markdown/containers.ts';
import { lostStatements, withStatementsChanged } from '../markdown/included/statements.ts';
import { statementBlocksOf } from '../markdown/mdx/pieces.ts';
import { type Binding, type Statement, withOnlyBindings } from '../markdown/mdx/statements.ts';
import { withBlankFrontMatter } from '../markdown/scan.ts';
import { type Range, within } from '../text/ranges.ts';

/** The names of the page so far, each with its meaning. */
type Declared = Map<string, string>;

/** Takes out the statements that the page has already, and adds those that an included part needs from its file. */
export function settleStatements(document: Document, replacements: Replacement[]): Replacement[] {
  const { source, expander } = document;
  const declared = declaredByPage(withBlankFrontMatter(source.text), replacements);
  // A page that has statements of its own must be compiled as MDX, even if it is a `.md` file.
  const pageImports = declared.size > 0;

  /** Changes each replacement that is included text. `change` is told whether the page is MDX. */
  const changeIncluded = (
    all: Replacement[],
    change: (own: Replacement, included: IncludedText, mdx: boolean) => Replacement[],
  ) =>
    all.flatMap((replacement) => {
      const { included, start } = replacement;
      if (!included) return replacement;
      return expander.attempt(source, start, () => change(replacement, included, included.mdx || pageImports)) ?? [];
    });

  // The statements of all included texts are declared first, since a later text may bring what an earlier one lacks.
  const withoutRepeats = changeIncluded(replacements, (replacement, { excerpt, withText }, mdx) => {
    const text = withStatementsChanged(excerpt.text, (statement) => withoutDeclaredNames(statement, declared, mdx));
    return [text === excerpt.text ? replacement : withText(text)];
  });
  const files = new Map<string | undefined, Statement[]>();
  return changeIncluded(withoutRepeats, (replacement, included, mdx) => {
    if (!mdx) return [replacement];
    const { excerpt } = included;
    const available =
      files.get(excerpt.file) ??
      statementsOf(movedTo(document, { ...excerpt, text: withBlankFrontMatter(excerpt.whole) }));
    files.set(excerpt.file, available);

    const warn = (binding: Binding): void => expander.warn(source.errorAt(replacement.start, 'marker', clash(binding)));
    const lost = lostStatements(excerpt.text, available, (binding) => {
      const meaning = declared.get(binding.name);
      if (meaning === undefined) declared.set(binding.name, binding.meaning);
      else if (meaning !== binding.meaning) warn(binding);
      return meaning === undefined;
    });
    return withStatementsPlaced(document, replacement, included, lost);
  });
}

/** What the page declares outside the text that is replaced. */
function declaredByPage(text: string, replacements: Replacement[]): Declared {
  const edits = replacements.flatMap((replacement) => replacement.edits);
  const replaced = edits.map(({ start, end }): Range => [start - 1, end]).sort((a, b) => a[0] - b[0]);
  const own = statementBlocksOf(text).filter(({ start }) => !within(replaced, start));
  const bindings = own.flatMap(({ statements }) => statements).flatMap((statement) => statement.bindings);
  return new Map(bindings.map(({ name, meaning }) => [name, meaning]));
}

function statementsOf(text: string): Statement[] {
  return statementBlocksOf(text).flatMap(({ statements }) => statements);
}

/** The statement without the names that the page has, or undefined if none is left. Adds its names to `declared`. */
function withoutDeclaredNames(statement: Statement, declared: Declared, mdx: boolean): Statement | undefined {
  const { bindings } = statement;
  const other = bindings.find(({ name, meaning }) => (declared.get(name) ?? meaning) !== meaning);
  if (other && mdx) throw new RuutError('marker', clash(other));
  if (other) return statement;

  const fresh = bindings.filter(({ name }) => !declared.has(name));
  for (const { name, meaning } of fresh) declared.set(name, meaning);
  return fresh.length === 0 && bindings.length > 0 ? undefined : withOnlyBindings(statement, fresh);
}

/**
 * Puts the lost statements above the included text. In a list, a quote or a line no statement can stand, so there they
 * go to the end of the page, with the text's own. In place, only marked text may change, so the user is asked to add
 * them.
 */
function withStatementsPlaced(
  document: Document,
  replacement: Replacement,
  included: IncludedText,
  lost: Statement[],
): Replacement[] {
  const { source, expander, inPlace } = document;
  const { excerpt, takesStatements, withText } = included;
  const linesOf = (statements: Statement[]): string => statements.map(({ text }) => text).join('\n');
  if (takesStatements) return [lost.length > 0 ? withText(`${linesOf(lost)}\n\n${excerpt.text}`) : replacement];

  const homeless = [...lost, ...statementsOf(excerpt.text)];
  if (homeless.length === 0) return [replacement];
  const { start } = replacement;
  const prose = withText(withStatementsChanged(excerpt.text, () => undefined));
  if (!inPlace) return [prose, { start, edits: [appended(source.text, linesOf(homeless))] }];
  for (const { text } of homeless) {
    const message = `this text needs a statement that cannot stand in a list, a quote or a line of text; add it to the page: ${text.replace(/\s+/g, ' ')}`;
    expander.warn(source.errorAt(start, 'marker', message));
  }
  return [prose];
}

function clash({ name }: Binding): string {
  return `${quote(name)} is one thing in the included file and another elsewhere on the page, and MDX allows only one; rename one of them, or import both from the same path`;
}
