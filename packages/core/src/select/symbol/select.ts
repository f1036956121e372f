import { quote, RuutError } from '../../error.ts';
import { type Excerpt, type Line, linesOf, withLines } from '../excerpt.ts';
import { nameOf, wantsBody } from '../filter.ts';
import { cut, lineAt } from './cut.ts';
import type { Declaration } from './declarations.ts';
import { faultAt, faultsOf } from './faults.ts';
import { languageOf } from './languages/index.ts';
import { adviceFor, lookUp } from './lookup.ts';
import { type SourceFile, sourceFileOf } from './source-file.ts';
import { bodySpan, type Span, spanOf, wholeSpan } from './spans.ts';

/** `symbol: name [body]`. After another selection the whole file is still parsed, as a part may not be valid alone. */
export function selectSymbol(excerpt: Excerpt, [name = '', part]: string[]): Excerpt {
  const onlyBody = wantsBody(part, 'name');
  if (!excerpt.file) throw new RuutError('marker', 'symbol needs a source file; put it right after the path');
  const file = sourceFileOf(excerpt.whole, languageOf(excerpt.file));
  const left = linesLeft(excerpt);

  const found = lookUp(file, name, ({ node }) => {
    const { start, end } = spanOf(node, file.text);
    return !left || (left.has(lineAt(file.text, start)) && left.has(lineAt(file.text, end)));
  });
  if (found.length === 0) throw unknownSymbol(excerpt, file, name);
  for (const { node, names } of found) {
    const fault = faultAt(node, names[0].split('.').at(-1) as string, file);
    if (fault === undefined) continue;
    throw new RuutError(
      'syntax',
      `${quote(name)} cannot be read, as the syntax is broken at ${nameOf(excerpt)}:${lineAt(file.text, fault)}; mend it, or use region if the code is right`,
    );
  }

  const lines = cut(onlyBody ? bodySpans(found, file, name) : found.map(({ node }) => wholeSpan(node, file)), file);
  return withLines(excerpt, left ? lines.filter((line) => isLeft(line, left)) : lines);
}

function bodySpans(found: Declaration[], file: SourceFile, name: string): Span[] {
  const bodies = found.flatMap(({ body }) => body ?? []);
  if (bodies.length === 0) throw new RuutError('missing', `${quote(name)} has no body; leave out the word "body"`);
  return bodies.flatMap((body) => bodySpan(body, file) ?? []);
}

/** The numbers of the lines that the filters before this one left, unless they left all. */
function linesLeft(excerpt: Excerpt): Set<number> | undefined {
  if (excerpt.text === excerpt.whole) return undefined;
  const original = excerpt.whole.split('\n');
  const numbers = new Set<number>();
  for (const { text, number } of linesOf(excerpt)) {
    if (!(original[number - 1] ?? '').includes(text.trim()))
      throw new RuutError('marker', 'symbol must come before the filters that change the text');
    numbers.add(number);
  }
  return numbers;
}

function isLeft({ text, number }: Line, left: Set<number>): boolean {
  return text === '' || left.has(number);
}

function unknownSymbol(excerpt: Excerpt, file: SourceFile, name: string): RuutError {
  if (lookUp(file, name, () => true).length > 0)
    return new RuutError('missing', `the symbol ${quote(name)} is not wholly in what the filters before this one left`);
  const [fault] = faultsOf(file);
  const broken = fault ? `, perhaps as its syntax is broken at line ${fault.range().start.line + 1}` : '';
  return new RuutError('missing', `${nameOf(excerpt)} has no symbol ${quote(name)}${broken}; ${adviceFor(file, name)}`);
}
