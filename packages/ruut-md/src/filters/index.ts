import { basename } from 'node:path';
import { type Excerpt, excerptOf, lineCount, mapLines } from '../excerpt.ts';
import { fenced } from '../markdown/edits.ts';
import { reindent } from './dedent.ts';
import { type Filter, integer } from './filter.ts';
import { selectEach, selectRange } from './lines.ts';
import { selectRegion } from './region.ts';

/** Every filter but `ruut`, which also takes a folder and so belongs with the sources. */
export const FILTERS: Record<string, Filter> = {
  code: {
    usage: '[language]',
    arity: [0, Infinity],
    apply: ({ text, file }, [language = '', ...meta]) =>
      excerptOf(
        fenced(text, [language === 'auto' ? extensionOf(file) : language, ...meta].join(' ').replace(/\s+/g, ' ')),
        'fence',
      ),
  },
  lines: { usage: 'first [last]', arity: [1, 2], selects: true, apply: selectRange },
  line: { usage: 'n…', arity: [1, Infinity], selects: true, apply: selectEach },
  region: { usage: 'name', arity: [1, 1], selects: true, apply: selectRegion },
  match: {
    usage: 'regex [group]',
    arity: [1, 2],
    selects: true,
    apply: async (excerpt, args) => (await import('./match.ts')).selectMatch(excerpt, args),
  },
  dedent: { usage: '', arity: [0, 0], selects: true, apply: (excerpt) => reindent(excerpt) },
  'line-numbers': { usage: '[separator] [width]', arity: [0, 2], apply: numberLines },
  wrap: {
    usage: 'before [after]',
    arity: [1, 2],
    apply: (excerpt, [before = '', after = before]) => rewritten(excerpt, before + excerpt.text + after),
  },
  'wrap-lines': {
    usage: 'before [after]',
    arity: [1, 2],
    apply: (excerpt, [before = '', after = before]) => {
      const wrapped = changeLines(excerpt, (text) => before + text + after);
      return `${before}${after}`.includes('\n') ? rewritten(excerpt, wrapped.text) : wrapped;
    },
  },
  headings: {
    usage: 'levels',
    arity: [1, 1],
    apply: async (excerpt, [levels]) => {
      const { shiftHeadings } = await import('../markdown/headings.ts');
      return rewritten(excerpt, shiftHeadings(excerpt.text, integer(levels, 'the shift', -5, 5)));
    },
  },
};

/** The name of a file with no extension, such as `Dockerfile`, is its language. */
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
  return { ...changed, text: changed.text.slice(0, -1), kind: looser(excerpt) };
}

/** Text whose lines are no longer those of the file. */
function rewritten(excerpt: Excerpt, text: string): Excerpt {
  return excerptOf(text, looser(excerpt), excerpt.file);
}

/** A fence that has been changed is Markdown that may be anything. */
function looser({ kind }: Excerpt): Excerpt['kind'] {
  return kind === 'fence' ? 'markdown' : kind;
}
