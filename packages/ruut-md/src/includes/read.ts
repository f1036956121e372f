import { resolve } from 'node:path';
import { RuutError } from '@ruut/core';
import { checkEncoding, quote, suggest } from '@ruut/core/internal';
import { type Document, readExcerpt } from '../context.ts';
import { type Excerpt, mapLines } from '../excerpt.ts';
import { reindent } from '../filters/dedent.ts';
import { integer } from '../filters/filter.ts';
import { checkInRange } from '../filters/lines.ts';
import { type IncludeLine, parseAttributeList } from './line.ts';
import { selectTags } from './tags.ts';

const KNOWN = ['lines', 'tag', 'tags', 'indent', 'leveloffset', 'opts', 'options', 'encoding'];

export interface Included {
  /** Absent when an optional file is not there. */
  excerpt: Excerpt | undefined;
  attributes: Map<string, string>;
}

/**
 * Reads the file of an include line, and selects from it.
 *
 * @param dialect `asciidoc` lets pass what Asciidoctor does: unknown attributes, and lines past the end.
 */
export function readInclude({ pass, base }: Document, line: IncludeLine, dialect: 'markdown' | 'asciidoc'): Included {
  const strict = dialect === 'markdown';
  const attributes = new Map<string, string>();
  for (const [name, value] of parseAttributeList(pass.attributes.use(line.attributes))) {
    if (value !== undefined && KNOWN.includes(name)) attributes.set(name, value);
    else if (strict)
      throw new RuutError(
        'syntax',
        `unknown include attribute ${quote(name)}; ${
          /^\d/.test(name)
            ? 'separate ranges with ";"'
            : suggest(
                name,
                KNOWN.map((known) => `${known}=`),
              )
        }`,
      );
  }

  const target = pass.attributes.use(line.target);
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(target))
    throw new RuutError('file', 'only files of the project can be included, not URLs');
  const encoding = attributes.get('encoding');
  if (encoding) checkEncoding(encoding);
  // `{docdir}` is absolute already; any other leading slash means the project root.
  const file = /^\{docdir\}/i.test(line.target) ? resolve(target) : pass.project.resolve(target, base);

  let whole: Excerpt;
  try {
    whole = readExcerpt(pass, file, encoding);
  } catch (error) {
    if ((error as RuutError).code !== 'missing') throw error;
    if ((attributes.get('opts') ?? attributes.get('options'))?.split(',').includes('optional'))
      return { excerpt: undefined, attributes };
    const [, unknown] = /\{(\w[\w-]*)\}/.exec(target) ?? [];
    throw unknown
      ? new RuutError(
          'missing',
          `the attribute {${unknown}} is not defined; put ":${unknown}: value" above, or pass -a ${unknown}=value`,
        )
      : error;
  }
  return { excerpt: select(whole, attributes, strict), attributes };
}

function select(whole: Excerpt, attributes: Map<string, string>, strict: boolean): Excerpt {
  const lines = attributes.get('lines');
  const tags = attributes.get('tag') ?? attributes.get('tags');
  const indent = attributes.get('indent');
  const selection = lines ? selectLines(whole, lines, strict) : tags ? selectTags(whole, tags) : whole;
  return indent === undefined ? selection : reindent(selection, ' '.repeat(integer(indent, 'indent', 0, 100)));
}

/** `1..3;7;10..-1`. Lines come in the file's order, each once. */
function selectLines(excerpt: Excerpt, list: string, strict: boolean): Excerpt {
  const ranges = list
    .split(/[;,]/)
    .filter((range) => range.trim() !== '')
    .map((range) => {
      const [from, to = from] = range.trim().split('..');
      const first = integer(from, 'a line', 1);
      const last = to === '' || to === '-1' ? Infinity : integer(to, 'the last line', first);
      if (strict) checkInRange(excerpt, last === Infinity ? first : last);
      return { first, last };
    });
  ranges.sort((a, b) => b.first - a.first);
  let until = 0;
  return mapLines(excerpt, ({ text, number }) => {
    while ((ranges.at(-1)?.first ?? Infinity) <= number) until = Math.max(until, ranges.pop()?.last ?? 0);
    return number <= until ? text : undefined;
  });
}
