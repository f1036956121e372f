import { existsSync, statSync } from 'node:fs';
import { RuutError } from '@ruut/core';
import { stringify } from '@ruut/core/html';
import { type Block, drawBlock } from '@ruut/core/internal/blocks';
import { decode } from '@ruut/core/internal/disk';
import { quote } from '@ruut/core/internal/errors';
import { Project } from '@ruut/core/node';
import { COMMON_FLAGS, parseFlags } from './flags.ts';
import type { Program } from './help.ts';
import { describe, problemsOf } from './report.ts';
import { print, readStandardInput } from './streams.ts';

const EXIT_USAGE = 64;
const EXIT_BAD_INPUT = 65;

const RUUT: Program = {
  name: 'ruut',
  intro: `Draws a tree.

Examples:
  ruut 'src (lib (a.ts), index.ts)'    draw a tree that you type
  ruut --dir src --depth 2             draw a real folder, two levels deep
  git ls-files | ruut --fold           draw a list of paths
  ruut --file deps.json --values       draw a JSON file
  ruut --style ascii < old-tree.txt    redraw a drawing in another style

Usage:
  ruut [flags] [TREE]                  without TREE, --dir or --file, read standard input`,
  outro: 'Exit codes: 0 done, 64 no input or bad usage, 65 bad input or a bad template.',
  flags: {
    stdin: { short: 'i', about: 'read standard input, even from a terminal or with --dir' },
    title: { value: 'TEXT', about: 'the caption of HTML' },
    ...COMMON_FLAGS,
  },
  shortOptions: true,
};

/** The `ruut` command. Returns its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    const parsed = parseFlags(RUUT, args);
    if (!parsed) return 0;
    const { positionals, flags, tree } = parsed;
    const [root, encoding, title] = ['root', 'encoding', 'title'].map((name) => flags.get(name)?.at(-1));
    if (positionals.length > (flags.has('stdin') ? 0 : 1))
      throw new RuutError('usage', 'give one tree, in quotes or on standard input');

    const onDisk = tree.file !== undefined || tree.dir !== undefined;
    const file = positionals.length > 0 ? '<argument>' : '<stdin>';
    const readsInput = positionals.length === 0 && (!onDisk || flags.has('stdin'));
    const piped = readsInput ? await readStandardInput(flags.has('stdin')) : undefined;
    const body = piped ? decode(piped, file, encoding).text : (positionals[0] ?? '');
    if (!onDisk && body.trim() === '')
      throw new RuutError('usage', "no input; give a tree, as in ruut 'a (b, c)', or pipe one in");

    const folder = process.cwd();
    const project = new Project(folder, { root, encoding });
    const block: Block = {
      meta: '',
      title,
      options: tree,
      body,
      placeMeta: () => ({}),
      placeBody: (place) => ({ ...place, file }),
    };
    const { drawn, errors, warnings } = drawBlock(block, {
      folder,
      project: () => project,
      defaults: {},
      highlightsLines: false,
      figures: 0,
    });
    print(2, describe('ruut', warnings, 'warning'));
    if (!drawn) throw new AggregateError(errors);
    print(1, `${drawn.kind === 'code' ? drawn.text : stringify(drawn.element)}\n`);
    if (!onDisk && positionals[0] !== undefined) print(2, pathHint(positionals[0]));
    return 0;
  } catch (error) {
    const problems = problemsOf(error);
    print(2, describe('ruut', problems, 'error'));
    return problems.some(({ code }) => code === 'usage' || code === 'option') ? EXIT_USAGE : EXIT_BAD_INPUT;
  }
}

/** `ruut .` draws a tree whose one label is a dot. Whoever typed that wanted to see the folder. */
function pathHint(typed: string): string {
  if (!existsSync(typed)) return '';
  const advice = statSync(typed).isDirectory()
    ? 'draw that folder, use --dir'
    : 'read the tree in that file, use --file';
  return `ruut: ${quote(typed)} is drawn as typed; to ${advice}\n`;
}
