import { resolve } from 'node:path';
import type { RuutError } from '@ruut/core';
import type { Disk } from '@ruut/core/internal/disk';
import { Source } from '@ruut/core/internal/text';
import type { Dependencies } from '@ruut/core/node';
import type { FenceCache } from '../directives/scope/fence-cache.ts';
import type { Commands } from './commands.ts';
import type { Expanded } from './markdown.ts';
import type { DocumentOptions } from './options.ts';
import { Pass, type PassInput } from './pass.ts';
import { startsOf } from './starts.ts';
import { withStoredSpelling } from './stored.ts';

/** What the documents of one run share, so that each file is read, each command is run and each fence is made once. */
export interface SharedByRun {
  disk: Disk;
  commands: Commands;
  fences: FenceCache;
}

export interface Expansion extends Expanded {
  errors: RuutError[];
  warnings: RuutError[];
  dependencies: Dependencies;
  /** See `Expander.dottedUrls`. */
  dottedUrls: Set<string>;
}

/** Expands a document whose options have been checked. The text means nothing if there are errors. */
export function expandDocument(
  text: string,
  options: DocumentOptions,
  { disk, commands, fences }: SharedByRun,
): Expansion {
  const source = new Source(text, options.path === undefined ? undefined : resolve(options.path));
  const [start, fallback] = startsOf(source.file, options, disk);
  const first = expandIn({ start, source, commands, fences, options });
  if (first.errors.length === 0 || !fallback) return first;
  const second = expandIn({ start: fallback, source, commands, fences, options });
  return second.errors.length === 0 ? second : first;
}

function expandIn(input: PassInput): Expansion {
  const { source, options } = input;
  // A table of contents, or a `#fragment` link in included text, needs the headings of the finished page. That takes a
  // second pass.
  const first = new Pass(input).run();
  const last = first.wantsHeadings ? new Pass(input, first.text).run() : first;
  const { text, dottedUrls } = last;
  return {
    text: options.inPlace && text !== source.text ? withStoredSpelling(text, dottedUrls, () => source.text) : text,
    checked: last.checked,
    errors: inOrder(last.errors),
    warnings: inOrder(last.warnings),
    dependencies: input.start.project.dependencies,
    dottedUrls,
  };
}

/** Sorts by file and line, and drops the repeats that come from a file that is included many times. */
function inOrder(problems: RuutError[]): RuutError[] {
  if (problems.length < 2) return problems;
  const unique = new Map(
    problems.map((problem) => [`${problem.file}:${problem.line}:${problem.column}:${problem.message}`, problem]),
  );
  const files = new Map([...new Set(problems.map(({ file }) => file))].map((file, index) => [file, index]));
  const rank = ({ file }: RuutError): number => files.get(file) ?? 0;
  return [...unique.values()].sort(
    (a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}
