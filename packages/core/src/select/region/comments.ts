// The comments that open and end a region, as each family of tools spells them.
import { type Comment, commentOn } from './signs.ts';

/**
 * How sure it is that a comment is about a region. `// #region a` is sure, and `# region a` is likely.
 * `# region of the bucket` is doubtful: it is prose, unless the file has an end that no other region needs.
 */
export const CERTAINTY = { sure: 2, likely: 1, doubtful: 0 } as const;

type FallbackDialect = 'doxygen' | 'dotnet' | 'javadoc' | 'aws';

/** A comment that opens or ends a region. */
export interface RegionComment {
  /** An end closes only an opener of its own dialect. `spaced` is `# region` or `//region`, as against `#region`. */
  dialect: 'region' | 'spaced' | 'tag' | 'anchor' | 'start' | 'scissors' | 'snippet' | 'docregion' | FallbackDialect;
  opens: boolean;
  name: string;
  certainty: number;
  indent: number;
  /** It is a plain `#region`, `tag::` or `ANCHOR` comment. See `selectRegion` for how these differ from the others. */
  primary: boolean;
  /** The line holds code as well, as `run(); // #region` does. */
  inCode?: boolean;
  /** Javadoc: the code before the comment, as in `run(); // @end`. It belongs to the region. */
  code?: string;
  /** Doxygen: the sign of the comment, such as `//!`. */
  sign?: string;
}

/** Such a comment, and the index and the offset of its line in the text. */
export interface Boundary extends RegionComment {
  index: number;
  offset: number;
}

const HINT = /region|::|ANCHOR|\[START|\[END|8<|-snippet/i;
/** What follows the `#` of `#region name`, `#region "name"` or `#pragma endregion`. */
const PLAIN_REGION = /^(?:pragma\s+)?(end)?region(?:\s+(?:"(.*)"|([\p{L}\p{N}_].*)))?$/iu;
/** Like `PLAIN_REGION`, but any text may follow the word. */
const ANY_REGION = /^(?:pragma\s+)?(end[ \t]*)?region(?![\p{L}\p{N}_])(.*)$/iu;
/** Text after the word `region` that looks like code or prose: ` = 'eu'`, `: us-east-1` or ` of the bucket`. */
const CODE_OR_PROSE = /^(?:[^\s"]|\s*[=:]|\s+\p{Ll}\S*\s)/u;
const REGION_AFTER_CODE = /#region(?:\s|$)/i;

/**
 * The dialects whose comments cannot be mistaken for prose. The patterns lack the `[` of `[START a]` and the first `--`
 * of `--8<--`, because `commentOn` takes those for a part of the comment's opening signs.
 */
const DIALECTS: { dialect: RegionComment['dialect']; pattern: RegExp; primary?: true }[] = [
  { dialect: 'tag', pattern: /^(?:tag|(?<end>end))::(?<name>\S+)\[\]$/, primary: true },
  { dialect: 'anchor', pattern: /^ANCHOR(?<end>_END)?:\s*(?<name>\S+)$/, primary: true },
  { dialect: 'start', pattern: /^(?:START|(?<end>END))\s+(?<name>[^\s\]]+)\s*\]$/ },
  { dialect: 'scissors', pattern: /^8<-+\s*\[\s*(?:start|(?<end>end))\s*:\s*(?<name>[^\s\]]+)\s*\]$/ },
  { dialect: 'snippet', pattern: /^(?:begin-snippet:|(?<end>end)-snippet(?::|$))\s*(?<name>[^\s(]*)/ },
  { dialect: 'docregion', pattern: /^(?<end>end)?docregion(?:\s+(?<name>\S.*))?$/ },
];

/** The region comments on a line. Only `#docregion a, b` has more than one. */
export function boundariesOf(line: string): RegionComment[] {
  if (!HINT.test(line)) return [];
  const comment = commentOn(line);
  const { lead, text } = comment;
  const indent = line.search(/\S/);

  for (const { dialect, pattern, primary = false } of DIALECTS) {
    const groups = pattern.exec(text)?.groups;
    if (!groups || (dialect === 'docregion' && !lead.endsWith('#'))) continue;
    const { end, name = '' } = groups;
    const names = dialect === 'docregion' ? name.split(',') : [name];
    const certainty = CERTAINTY.sure;
    return names.map((each) => ({ dialect, opens: !end, name: each.trim(), certainty, indent, primary }));
  }
  const boundary = regionComment(comment);
  if (boundary) return [{ ...boundary, indent }];
  if (!REGION_AFTER_CODE.test(line)) return [];
  const certainty = CERTAINTY.doubtful;
  return [{ dialect: 'region', opens: true, name: '', certainty, indent, primary: false, inCode: true }];
}

function regionComment({ lead, text, isSurelyComment }: Comment): Omit<RegionComment, 'indent'> | undefined {
  const dialect = lead.endsWith('#') ? 'region' : 'spaced';
  // Text may follow the comment, as in `<!-- #region a --> Intro`.
  const plain = dialect === 'region' && PLAIN_REGION.exec(text.split('-->', 1).join().trimEnd());
  if (plain)
    return { dialect, opens: !plain[1], name: plain[2] ?? plain[3] ?? '', certainty: CERTAINTY.sure, primary: true };

  const [found, end, rest = ''] = ANY_REGION.exec(text) ?? [];
  if (!found || !isSurelyComment) return undefined;
  const doubtful = CODE_OR_PROSE.test(rest);
  // `#End Region` is Visual Basic, but `# end region of the map` is prose.
  if (doubtful && end && end !== end.trimEnd()) return undefined;
  const name = rest
    .replace(/^\s*:/, '')
    .trim()
    .replace(/^"(.*)"$/, '$1');
  return { dialect, opens: !end, name, certainty: doubtful ? CERTAINTY.doubtful : CERTAINTY.likely, primary: false };
}
