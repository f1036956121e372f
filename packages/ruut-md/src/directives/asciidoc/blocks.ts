// Enough of AsciiDoc's block structure to know where an attribute entry or a `[ruut]` line counts.

const DELIMITER = /^(?:--$|([-.+/=*_])\1{3,}$|[|,:!]={3,}$|```(?!`))/;
const VERBATIM_DELIMITER = /^(?:-{4}|[.+/`])/;
const TABLE_DELIMITER = /^[|,:!]/;
/** These make an open block verbatim, and a paragraph run on to the next blank line. */
const VERBATIM_STYLES = ['source', 'listing', 'literal', 'verse'];
/** `[source,js]` or `[[id]]`. The group is the style. */
const BLOCK_ATTRIBUTES = /^\[(?:([\w-]+).*|[.#%{,"'].*|\[.*\]|)\]$/;
/** A comment or a `.Title`, which may stand above a block without starting it. */
const BEFORE_BLOCK = /^(?:\/\/(?!\/)|\.\.?[^ \t.])/;
/** A macro such as `image::a.png[]`, a rule, or a page break. */
const ONE_LINE_BLOCK = /^(?:(?:image|video|audio|toc)::.*\[.*\]|'{3,}|<{3,}| {0,3}([-*_])( *)\1\2\1)$/;
const TITLE = /^(={1,6}|#{1,6})[ \t]+\S/;
const UNDERLINE = /^([-=~^+])\1*$/;
const UNDERLINED_TITLE = /^(?!\.).*[\p{L}\p{N}]/u;

/** A delimited block that is open. `closer` is its delimiter, and `outermost` that of the outermost open block. */
interface OpenBlock {
  closer: string;
  content: 'blocks' | 'table' | 'verbatim' | 'comment';
  outer: OpenBlock | undefined;
  outermost: string;
}

/** Where a line stands in the structure of a document. */
export interface Position {
  /**
   * `top` is before the first block, and `header` below the document's title. `start` is where a block may start,
   * and `attached` the same below the `+` of a list. `literal` is a paragraph that only a blank line ends.
   */
  readonly at: 'top' | 'header' | 'start' | 'attached' | 'paragraph' | 'literal';
  /** The innermost delimited block. */
  readonly open: OpenBlock | undefined;
  /** The style that a line such as `[source]` gave to the block to come. */
  readonly style?: string | undefined;
  /** The line above, in case an underline makes it a title. `first` says that it would be the document's title. */
  readonly title?: { text: string; first: boolean };
}

export const TOP: Position = { at: 'top', open: undefined };

export function isVerbatim({ open }: Position): boolean {
  return open?.content === 'verbatim' || open?.content === 'comment';
}

/** Whether `:name: value` defines an attribute here. Inside a paragraph, a listing or a table it is text. */
export function takesEntries({ at, open }: Position): boolean {
  return at !== 'paragraph' && at !== 'literal' && (open?.content ?? 'blocks') === 'blocks';
}

/** The position below a line that is neither a directive nor an attribute entry. */
export function advance(position: Position, line: string): Position {
  const { at, open, style, title } = position;
  // A block that holds others ends at its own delimiter, even if one inside it is still open.
  if (open && line === open.outermost) return { at: 'start', open: undefined };
  if (open && line === open.closer) return { at: 'start', open: open.outer };
  if (isVerbatim(position)) return position;
  if (line === '') return { at: at === 'top' ? 'top' : 'start', open, style };
  if (title && UNDERLINE.test(line) && Math.abs([...title.text].length - line.length) < 2)
    return { at: title.first && line[0] === '=' ? 'header' : 'start', open };
  if (line === '+') return { at: 'attached', open };
  if (at === 'literal') return { at, open };

  const closer = DELIMITER.exec(line)?.[0];
  if (closer) {
    const content = contentOf(closer, style, open);
    return { at: 'start', open: { closer, content, outer: open, outermost: open?.outermost ?? closer } };
  }
  const attributes = BLOCK_ATTRIBUTES.exec(line);
  if (attributes)
    return { at: at === 'paragraph' || at === 'header' ? 'start' : at, open, style: attributes[1] ?? style };
  if (at === 'paragraph' || at === 'header') return { at, open };
  return BEFORE_BLOCK.test(line) ? position : belowFirstLine(position, line);
}

function belowFirstLine({ at, open, style = '' }: Position, line: string): Position {
  const mayBeTitle = style === 'discrete' || style === 'float' || (!open && at !== 'attached');
  const signs = mayBeTitle ? TITLE.exec(line)?.[1] : undefined;
  if (signs) return { at: at === 'top' && signs.length === 1 ? 'header' : 'start', open };

  const literal = VERBATIM_STYLES.includes(style);
  const next: Position = { at: literal ? 'literal' : ONE_LINE_BLOCK.test(line) ? 'start' : 'paragraph', open };
  return mayBeTitle && UNDERLINED_TITLE.test(line) ? { ...next, title: { text: line, first: at === 'top' } } : next;
}

function contentOf(delimiter: string, style = '', outer: OpenBlock | undefined): OpenBlock['content'] {
  const isOpenBlock = delimiter === '--';
  const isComment = delimiter[0] === '/' || (isOpenBlock && style === 'comment');
  if (isComment && outer?.content !== 'table') return 'comment';
  if (VERBATIM_DELIMITER.test(delimiter) || (delimiter[0] === '_' && style === 'verse')) return 'verbatim';
  if (isOpenBlock && (style === 'pass' || VERBATIM_STYLES.includes(style))) return 'verbatim';
  return TABLE_DELIMITER.test(delimiter) || outer?.content === 'table' ? 'table' : 'blocks';
}
