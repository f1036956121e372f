// The region comments of Doxygen, .NET, Javadoc and AWS. Ordinary comments look like them, as `// <div>` and `// [1, 2]`
// do, and pages may show them on purpose. So they count only when a page asks for a region that no other comment opens.
import { type Boundary, CERTAINTY, type RegionComment } from './comments.ts';
import { commentOn } from './signs.ts';

type Found = Pick<RegionComment, 'dialect' | 'opens' | 'name' | 'sign' | 'code'>;

const HINT = /[[<@]/;
/** Tells the sign of a comment from a bullet or a bracket, as in `- [x]`. */
const SIGN = /[/#;%'!@]|--/;
/** `#[test]` is Rust, and `/// <summary>` is the documentation of C# or Visual Basic. */
const NO_REGION = /^(?:#!?\[|(?:\/\/\/|''')\s*<)/;
/** `[START_EXCLUDE]` is for `omit`. */
const DOXYGEN_NAME = /^(?!START[_ ]|END[_ ])([^[\]]+)\]$/;
const DOTNET_NAME = /^([\p{L}\p{N}_.-]+) ?>$/u;
const AWS = /^snippet-(?:start|append|(?<end>end))\s*:\s*\[\s*(?<name>[^\s\]]+)\s*\]$/;

/** Javadoc's comments may follow code, and one may hold several tags. */
const JAVADOC_COMMENT = /(?:\/\/|#)\s*@(?:start|end|highlight|replace|link)(?!\S)/;
/** A tag, or an attribute with its value, which is matched so that `substring="a region"` is not taken for more. */
const JAVADOC_WORD = /(@?\w+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s:]+)))?/g;

/** Makes a function that gives the comments on a line. It must be given every line, in order. */
export function fallbackReader(): (line: string) => RegionComment[] {
  const openInDoxygen = new Set<string>();
  /** .NET ignores case, so `</snippet1>` ends `<Snippet1>`. */
  const dotnetNames = new Map<string, string>();

  function onItsOwnLine(line: string): Found | undefined {
    const { lead, text } = commentOn(line);
    const aws = AWS.exec(text)?.groups;
    if (aws?.name) return { dialect: 'aws', opens: !aws.end, name: aws.name };

    const [, sign = '', bracket] = /^(.*)(\[|<\/?) ?$/.exec(lead.trimStart()) ?? [];
    if (!SIGN.test(sign) || NO_REGION.test(lead.trimStart())) return undefined;
    const name = (bracket === '[' ? DOXYGEN_NAME : DOTNET_NAME).exec(text)?.[1]?.trim();
    if (!name) return undefined;
    if (bracket === '[') {
      // The same comment opens a region and ends it.
      const opens = !openInDoxygen.delete(name);
      if (opens) openInDoxygen.add(name);
      return { dialect: 'doxygen', opens, name, sign: sign.trim() };
    }
    if (bracket === '<') dotnetNames.set(name.toLowerCase(), name);
    return { dialect: 'dotnet', opens: bracket === '<', name: dotnetNames.get(name.toLowerCase()) ?? name };
  }

  return (line) => {
    if (!HINT.test(line)) return [];
    const common = { certainty: CERTAINTY.likely, indent: line.search(/\S/), primary: false };
    return [onItsOwnLine(line) ?? javadocTags(line)].flat().map((found) => ({ ...found, ...common }));
  };
}

/** `@end` also ends a `@highlight region`, so each tag that has the attribute `region` opens one. */
function javadocTags(line: string): Found[] {
  const start = line.search(JAVADOC_COMMENT);
  if (start < 0) return [];
  const code = line.slice(0, start).trimEnd();
  const tags: { tag: string; region?: string }[] = [];
  for (const [, word = '', ...values] of line.slice(start).matchAll(JAVADOC_WORD)) {
    const current = tags.at(-1);
    if (word.startsWith('@')) tags.push({ tag: word });
    else if (word === 'region' && current) current.region = values.find(Boolean) ?? '';
  }
  return tags
    .filter(({ tag, region }) => tag === '@end' || region !== undefined)
    .map(({ tag, region = '' }) => ({ dialect: 'javadoc', opens: tag !== '@end', name: region, code }));
}

/** Comments of one spelling count together: a region of `//! [a]` drops a `//! [b]`, but keeps a `// [1, 2]`. */
export function spellingOf({ dialect, sign = '' }: Boundary): string {
  return dialect + sign;
}
