import { isAbsolute, resolve } from 'node:path';
import { RuutError } from '@ruut/core';
import { quote, suggest } from '@ruut/core/internal/errors';
import { type Excerpt, integer, reindent, selectLines } from '@ruut/core/internal/select';
import { selectTags } from '../../filters/tags.ts';
import { checkEncoding } from '../../text/encoding.ts';
import { respeltLines, warnIfEmpty, withPartAdvice } from '../advice.ts';
import type { Document } from '../scope/document.ts';
import { type IncludeLine, parseAttributeList } from './line.ts';

const KNOWN = ['lines', 'tag', 'tags', 'indent', 'leveloffset', 'opts', 'options', 'encoding'];
const URL_START = /^[a-z][a-z\d+.-]+:\/\//i;

export interface IncludeSelection {
  /** Absent when an optional file is not there. */
  excerpt: Excerpt | undefined;
  attributes: Map<string, string>;
}

/**
 * Reads the file of an include line, and selects from it.
 *
 * @param start is the offset of the line in the document.
 * @param dialect is `asciidoc` to accept what Asciidoctor accepts: unknown attributes, and lines past the end.
 */
export function readInclude(
  document: Document,
  line: IncludeLine,
  start: number,
  dialect: 'markdown' | 'asciidoc',
): IncludeSelection {
  const { source, expander, base } = document;
  const strict = dialect === 'markdown';
  const attributes = new Map<string, string>();
  for (const [name, value] of parseAttributeList(expander.attributes.use(line.attributes))) {
    if (value !== undefined && KNOWN.includes(name)) attributes.set(name, value);
    else if (strict) throw unknownAttribute(name);
  }

  const target = expander.attributes.use(line.target);
  if (URL_START.test(target))
    throw new RuutError(
      'file',
      'only files of the project can be included, not URLs; save the file in the project, and write its path',
    );
  const encoding = attributes.get('encoding');
  if (encoding) checkEncoding(encoding);
  const onDisk =
    expander.attributes.startsOnDisk(line.target) && (isAbsolute(target) || /^\{docdir\}/i.test(line.target));
  const file = onDisk ? resolve(target) : expander.project.resolve(target, base);

  let whole: Excerpt;
  try {
    whole = expander.read(file, encoding);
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
      : withPartAdvice(error as RuutError, document, target, 'include');
  }
  const excerpt = select(whole, attributes, strict);
  warnIfEmpty(whole, excerpt, (message) => expander.warn(source.errorAt(start, 'marker', message)));
  return { excerpt, attributes };
}

function unknownAttribute(name: string): RuutError {
  // In `lines=1,3`, the `3` is read as the name of an attribute.
  const known = KNOWN.map((attribute) => `${attribute}=`);
  const advice = /^\d/.test(name) ? 'separate ranges with ";"' : suggest(name, known);
  return new RuutError('syntax', `unknown include attribute ${quote(name)}; ${advice}`);
}

function select(whole: Excerpt, attributes: Map<string, string>, strict: boolean): Excerpt {
  const lines = attributes.get('lines');
  const tags = attributes.get('tag') ?? attributes.get('tags');
  const indent = attributes.get('indent');
  const respelt = lines && respeltLines(lines);
  if (respelt)
    throw new RuutError('syntax', `a range of lines has two dots between its numbers; write lines=${respelt}`);
  let selection = whole;
  if (lines) selection = selectLines(whole, lines, strict);
  else if (tags) selection = selectTags(whole, tags);
  return indent === undefined ? selection : reindent(selection, ' '.repeat(integer(indent, 'indent', 0, 100)));
}
