// The `import` and `export` statements of included text.
import { applyEdits, type Edit } from '../../text/edits.ts';
import { piecesOf, statementBlocksOf } from '../mdx/pieces.ts';
import { namesIn } from '../mdx/script.ts';
import { type Binding, type Statement, withOnlyBindings } from '../mdx/statements.ts';

const BLANK_LINES = /(?:[ \t]*\n)*/y;

/** A part of a file with each statement changed or, if `change` gives nothing, taken out. */
export function withStatementsChanged(part: string, change: (statement: Statement) => Statement | undefined): string {
  const edits = statementBlocksOf(part).flatMap(({ start, end, statements }): Edit | [] => {
    const changed = statements.map(change);
    if (changed.every((statement, index) => statement === statements[index])) return [];
    // Comments between the statements are dropped, since MDX reads a comment with no statement above it as prose.
    const lines = changed.flatMap((statement) => statement?.text ?? []).join('\n');
    BLANK_LINES.lastIndex = end;
    return { start, end: lines === '' && BLANK_LINES.test(part) ? BLANK_LINES.lastIndex : end, text: lines };
  });
  return edits.length === 0 ? part : applyEdits(part, edits).trimEnd();
}

/**
 * The statements that a part of a file needs but does not hold, and any that those exports need in turn.
 *
 * @param isLacking is asked once about each name that is needed, and says whether the page is still without it.
 */
export function lostStatements(part: string, file: Statement[], isLacking: (binding: Binding) => boolean): Statement[] {
  const owners = new Map(file.flatMap((owner) => owner.bindings.map((binding) => [binding.name, { owner, binding }])));
  if (owners.size === 0) return [];
  const scripts = piecesOf(part).filter(({ kind }) => kind !== 'comment');
  const names = new Set(scripts.flatMap(({ code }) => [...namesIn(code)]));

  const lost = new Set<Binding>();
  for (const name of names) {
    const { owner, binding } = owners.get(name) ?? {};
    if (!owner || !binding || !isLacking(binding)) continue;
    lost.add(binding);
    // An export comes whole, with any other names that it declares.
    if (owner.from === undefined) for (const inner of namesIn(owner.text)) names.add(inner);
  }
  return file.flatMap((statement) => {
    const bindings = statement.bindings.filter((binding) => lost.has(binding));
    return bindings.length > 0 ? withOnlyBindings(statement, bindings) : [];
  });
}
