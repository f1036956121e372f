import { dirname, resolve } from 'node:path';
import type { RuutError, TreeOptions } from '@ruut/core';
import { Disk, placed, Source } from '@ruut/core/internal';
import { Project } from '@ruut/core/node';
import type { Document, Pass } from './context.ts';
import { Attributes } from './includes/attributes.ts';
import type { Heading } from './markdown/anchors.ts';
import { type Expanded, expandMarkdown } from './markdown/expand.ts';

export interface ExpandOptions {
  /** The document's path. Its folder is where paths start, and `.adoc` makes it AsciiDoc. */
  path?: string | undefined;
  /** Refresh regions only, as `--write` does. Blocks are checked, but stay as they are. */
  inPlace?: boolean | undefined;
  /** Leave the markers out of the result. */
  stripMarkers?: boolean | undefined;
  /** Where the paths of markers and include lines start. @default the document's folder */
  baseDir?: string | undefined;
  /** Nothing outside this folder is read. @default the nearest folder with `.git`, from the document up */
  root?: string | undefined;
  /** Values for `{name}` in include lines. */
  attributes?: Record<string, string> | undefined;
  /** Defaults for every block. */
  tree?: TreeOptions | undefined;
  /** Let `exec:` markers run their commands. */
  allowExec?: boolean | undefined;
  /** Seconds that a command may take. @default 30 */
  execTimeout?: number | undefined;
  /** The encoding of files that are neither UTF-8 nor UTF-16. */
  encoding?: string | undefined;
  /** @default '<!--{' */
  openTag?: string | undefined;
  /** @default '}-->' */
  closeTag?: string | undefined;
  /** @default 'end' */
  endCommand?: string | undefined;
}

/** What the documents of one run share. */
export interface Shared {
  disk: Disk;
  /** The output of each command, so that it runs once however many passes there are. */
  outputs: Map<string, string | Error>;
}

export interface Expansion extends Expanded {
  errors: RuutError[];
  warnings: RuutError[];
  project: Project;
}

/** A command may write a file that is read after it. */
export function newRun({ allowExec }: ExpandOptions): Shared {
  return { disk: new Disk(!allowExec), outputs: new Map() };
}

export function isAsciiDoc(file: string | undefined): boolean {
  return /\.(?:adoc|asciidoc)$/i.test(file ?? '');
}

/** Expands a document whose options have been checked. The text means nothing if there are errors. */
export async function expandDocument(text: string, options: ExpandOptions, shared: Shared): Promise<Expansion> {
  const file = options.path === undefined ? undefined : resolve(options.path);
  const folder = file ? dirname(file) : process.cwd();
  const project = new Project(folder, { root: options.root, encoding: options.encoding, disk: shared.disk });
  const source = new Source(text, file);
  const expand = isAsciiDoc(file) ? (await import('./asciidoc/expand.ts')).expandAsciiDoc : expandMarkdown;

  async function run(headings: Heading[] | undefined): Promise<[Expanded, Pass]> {
    const pass = newPass(project, folder, options, shared, headings);
    const { inPlace = false, stripMarkers = false, baseDir = folder } = options;
    const document: Document = {
      source,
      folder,
      base: resolve(baseDir),
      inPlace,
      stripMarkers,
      includedBy: undefined,
      pass,
    };
    try {
      return [await expand(document), pass];
    } catch (error) {
      pass.errors.push(placed(error, () => source.place(1, 1)));
      return [{ text, checked: 0 }, pass];
    }
  }

  // A table of contents lists the finished document, which takes a first pass to make.
  let [expanded, pass] = await run(undefined);
  if (pass.wantsHeadings)
    [expanded, pass] = await run((await import('./markdown/anchors.ts')).headingsOf(expanded.text));
  return {
    text: expanded.text,
    checked: expanded.checked,
    errors: inOrder(pass.errors),
    warnings: inOrder(pass.warnings),
    project,
  };
}

function newPass(
  project: Project,
  folder: string,
  options: ExpandOptions,
  { outputs }: Shared,
  headings: Heading[] | undefined,
): Pass {
  async function exec(command: string, cwd: string): Promise<string> {
    const { runCommand } = await import('./markers/exec.ts');
    const key = `${cwd}\0${command}`;
    try {
      if (!outputs.has(key)) outputs.set(key, runCommand(command, cwd, options.execTimeout ?? 30, options.encoding));
    } catch (error) {
      outputs.set(key, error as Error);
    }
    const output = outputs.get(key);
    if (typeof output !== 'string') throw output;
    return output;
  }

  return {
    project,
    // GitHub has no way to highlight a line of a code block.
    page: { folder, project: () => project, defaults: options.tree ?? {}, highlightsLines: false, figures: 0 },
    tags: { open: options.openTag || '<!--{', close: options.closeTag || '}-->', end: options.endCommand || 'end' },
    attributes: new Attributes(options.attributes ?? {}),
    exec: options.allowExec ? exec : undefined,
    headings,
    wantsHeadings: false,
    includes: 0,
    size: 0,
    errors: [],
    warnings: [],
    stopped: false,
  };
}

/** By file and line, and each once, though a file may be included many times. */
function inOrder(problems: RuutError[]): RuutError[] {
  const unique = new Map(
    problems.map((problem) => [`${problem.file}:${problem.line}:${problem.column}:${problem.message}`, problem]),
  );
  const files = new Map([...new Set(problems.map(({ file }) => file))].map((file, index) => [file, index]));
  const rank = ({ file }: RuutError): number => files.get(file) ?? 0;
  return [...unique.values()].sort(
    (a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}
