import { basename } from 'node:path';
import {
  type Excerpt,
  excerptOf,
  type Filter,
  integer,
  kindAfterChange,
  mapLines,
  SELECTORS,
  withMarkedLines,
} from '@ruut/core/internal/select';
import { lineCount } from '@ruut/core/internal/text';
import { fenced } from '../markdown/fences.ts';
import { withHeadingsShifted } from '../markdown/included/levels.ts';
import { Draft } from '../text/draft.ts';
import { selectMatch } from './match.ts';
import { selectSection } from './section.ts';

/**
 * Every filter but `ruut`, which also takes a folder and so belongs with the sources. `section` and `match` are called
 * from arrow functions, so that the commands load their code only when a page uses them.
 */
export const FILTERS: Record<string, Filter> = {
  ...SELECTORS,
  code: { usage: '[language]', arity: [0, Infinity], apply: fence },
  section: {
    usage: 'heading [body]',
    arity: [1, 2],
    selects: true,
    apply: (excerpt, args, warn) => selectSection(excerpt, args, warn),
  },
  match: { usage: 'regex [group]', arity: [1, 2], selects: true, apply: (excerpt, args) => selectMatch(excerpt, args) },
  'line-numbers': { usage: '[separator] [width]', arity: [0, 2], apply: numberLines },
  wrap: {
    usage: 'before [after]',
    arity: [1, 2],
    apply: (excerpt, [before = '', after = before]) => withNewText(excerpt, before + excerpt.text + after),
  },
  'wrap-lines': {
    usage: 'before [after]',
    arity: [1, 2],
    apply: (excerpt, [before = '', after = before]) => {
      const wrapped = changeLines(excerpt, (text) => before + text + after);
      return `${before}${after}`.includes('\n') ? withNewText(excerpt, wrapped.text) : wrapped;
    },
  },
  headings: {
    usage: 'levels',
    arity: [1, 1],
    apply: (excerpt, [levels]) =>
      withNewText(
        excerpt,
        withHeadingsShifted(new Draft(excerpt.text, excerpt.file), integer(levels, 'the shift', -5, 5)),
      ),
  },
};

function fence(excerpt: Excerpt, args: string[]): Excerpt {
  const words = args[0] === 'auto' ? args.with(0, extensionOf(excerpt.file)) : args;
  const info = words.join(' ').replace(/\s+/g, ' ');
  return excerptOf(fenced(excerpt.text, excerpt.marked ? withMarkedLines(info, excerpt) : info), 'fence');
}

/** The language for `code: auto`. A file with no extension, such as `Dockerfile`, gives its whole name. */
function extensionOf(file = ''): string {
  return (basename(file).split('.').pop() as string).toLowerCase();
}

function numberLines(excerpt: Excerpt, [separator = ': ', width]: string[]): Excerpt {
  let highest = 0;
  for (let index = lineCount(excerpt.text); index-- > 0; ) highest = Math.max(highest, excerpt.lineNumber(index));
  const columns = width === undefined ? String(highest).length : integer(width, 'the width', 0, 100);
  return changeLines(excerpt, (text, number) => String(number).padStart(columns) + separator + text);
}

function changeLines(excerpt: Excerpt, change: (text: string, number: number) => string): Excerpt {
  const changed = mapLines(excerpt, ({ text, number }) => change(text, number));
  return { ...changed, text: changed.text.slice(0, -1), kind: kindAfterChange(excerpt) };
}

/** The excerpt with other text, whose lines no longer have the numbers that they had in the file. */
function withNewText(excerpt: Excerpt, text: string): Excerpt {
  return excerptOf(text, kindAfterChange(excerpt), excerpt.file);
}
