import { dirname, resolve } from 'node:path';
import type { RuutError } from '@ruut/core';
import { type Disk, Source } from '@ruut/core/internal';
import { type Dependencies, Project } from '@ruut/core/node';
import type { Commands } from './commands.ts';
import type { Expanded } from './markdown.ts';
import type { ExpandOptions } from './options.ts';
import { Pass, type Setting } from './pass.ts';

/** What the documents of one run share, so that each file is read and each command is run once. */
export interface Shared {
  disk: Disk;
  commands: Commands;
}

export interface Expansion extends Expanded {
  errors: RuutError[];
  warnings: RuutError[];
  dependencies: Dependencies;
}

/** Expands a document whose options have been checked. The text means nothing if there are errors. */
export function expandDocument(text: string, options: ExpandOptions, { disk, commands }: Shared): Expansion {
  const file = options.path === undefined ? undefined : resolve(options.path);
  const folder = file ? dirname(file) : process.cwd();
  const project = new Project(folder, { root: options.root, encoding: options.encoding, disk });
  const base = options.baseDir === undefined ? folder : resolve(options.baseDir);
  const setting: Setting = { source: new Source(text, file), folder, base, project, commands, options };

  // A table of contents lists the headings of included text too, so it takes a second pass.
  const first = new Pass(setting).run();
  const last = first.wantsHeadings ? new Pass(setting, first.text).run() : first;
  return {
    text: last.text,
    checked: last.checked,
    errors: inOrder(last.errors),
    warnings: inOrder(last.warnings),
    dependencies: project.dependencies,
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
