// The first clause of a marker says where its text comes from: a file, `toc` or `exec`.
import { RuutError } from '@ruut/core';
import { type Excerpt, excerptOf, integer } from '@ruut/core/internal/select';
import { withLineFeeds } from '@ruut/core/internal/text';
import { tableOfContents } from '../../markdown/toc.ts';
import { withPartAdvice } from '../advice.ts';
import type { Document, Expander } from '../scope/document.ts';
import { type Clause, checkArity } from './command.ts';

export function readSource(document: Document, origin: Clause, filters: Clause[]): Excerpt {
  const { expander } = document;
  const { name, quoted, args } = origin;
  if (name === 'toc' && !quoted) return listHeadings(expander, args);
  if (name === 'exec' && !quoted) return commandOutput(document, origin, filters);
  // `https://…` was parsed as `name: argument`. Joined again, it gets the usual error for a URL in place of a path.
  if (origin.raw.startsWith('//')) return readFile(document, `${name}:${args[0]}`);
  if (args.length > 0)
    throw new RuutError(
      'marker',
      'expected one path, then "|" before each filter; put a path that has spaces in double quotes',
    );
  return readFile(document, name);
}

function readFile(document: Document, typed: string): Excerpt {
  const { expander, base } = document;
  try {
    return expander.read(expander.project.resolve(typed, base));
  } catch (error) {
    if (!(error instanceof RuutError) || error.code !== 'missing') throw error;
    throw withPartAdvice(error, document, typed, 'marker');
  }
}

/** `toc: [from to] [below]`. The headings are known only in the second pass, so the first gets a stand-in. */
function listHeadings(expander: Expander, args: string[]): Excerpt {
  const below = args.at(-1) === 'below';
  const levels = below ? args.slice(0, -1) : args;
  if (levels.length > 2) throw new RuutError('marker', 'toc has too many arguments; write toc: [from to] [below]');
  const from = integer(levels[0] ?? '2', 'the first level', 1, 6);
  const to = integer(levels[1] ?? String(Math.max(from, 3)), 'the last level', from, 6);

  const bookmark = below ? expander.bookmark() : undefined;
  const headings = expander.headings();
  if (!headings) return excerptOf(bookmark?.text ?? '', 'stand-in');
  const listed = bookmark ? headings.filter(({ offset }) => offset > bookmark.offset) : headings;
  return excerptOf(tableOfContents(listed, from, to), 'markdown');
}

/** `exec: "command"`. Its colour codes are dropped, unless `code: ansi` asks a highlighter to show them. */
function commandOutput({ expander, base, source }: Document, origin: Clause, filters: Clause[]): Excerpt {
  checkArity(origin, [1, 1], '"command"');
  const coloured = filters.some((filter) => filter.name === 'code' && filter.args[0] === 'ansi');
  const { text, wroteErrors } = expander.exec(origin.args[0] as string, base, coloured);
  if (wroteErrors && text.trim() === '') {
    const message =
      'this command wrote only to standard error, so nothing is included; end it with 2>&1 to show that text';
    expander.warn(source.errorAt(origin.offset, 'exec', message));
  }
  return excerptOf(withLineFeeds(text), 'text');
}
