// Finds the comments, strings and brackets of a text. All else is passed over.
import type { Language } from './language.ts';

export interface Token {
  kind: (typeof KINDS)[number];
  start: number;
  /** For a comment or a string that is never closed, it is the length of the text. */
  end: number;
  /** The language of what follows the token. */
  language: Language;
}

/** Where two kinds match at one place, the earlier wins. */
const KINDS = ['leave', 'comment', 'directive', 'string', 'template', 'heredoc', 'opens', 'closes'] as const;
/** Strings in the code in strings, and so on. The limit keeps the stack from overflowing. */
const MOST_NESTED = 50;

/** One expression for all the tokens of a language. */
interface Pattern {
  regex: RegExp;
  /** The names of its groups, by their numbers: the kinds of tokens, and the groups within those. */
  names: string[];
}

const patterns = new Map<Language, Pattern>();

function patternOf(language: Language): Pattern {
  const known = patterns.get(language);
  if (known) return known;
  const { leave, comments, directive, strings = [], template, heredoc, pairs } = language;
  const byKind = {
    leave: [leave],
    comment: comments,
    directive: [directive],
    string: strings,
    template: [template && new RegExp(template.quote)],
    heredoc: [heredoc],
    opens: pairs?.opens ?? [],
    closes: pairs?.closes ?? [],
  };
  const groups = KINDS.flatMap((kind) => {
    const sources = byKind[kind].flatMap((each) => each?.source ?? []);
    return sources.length > 0 ? `(?<${kind}>${sources.join('|')})` : [];
  });
  // A match of named groups takes several times as long to make, so they become numbered ones.
  const names = [''];
  const source = (groups.join('|') || '(?!)').replace(/\(\?<(\w+)>|\\k<(\w+)>/g, (_, defined, used) => {
    if (used) return `\\${names.indexOf(used)}`;
    names.push(defined);
    return '(';
  });
  const pattern = { regex: new RegExp(source, 'gm'), names };
  patterns.set(language, pattern);
  return pattern;
}

/**
 * The tokens in their order. The text of a here-document comes as a `string` that starts at the line end before it.
 *
 * @param text ends in a line end, so that only a token which is never closed can reach its end.
 */
export function* tokensOf(text: string, host: Language, from = 0, nesting = 0): Generator<Token> {
  let language = host;
  let heredocs: Token | undefined;
  for (let at = from; ; ) {
    const { regex, names } = patternOf(language);
    regex.lastIndex = at;
    const match = regex.exec(text);
    if (heredocs && (!match || match.index >= heredocs.start)) {
      yield heredocs;
      at = Math.max(at, heredocs.end);
      heredocs = undefined;
      continue;
    }
    if (!match) return;

    const { index: start, 0: found } = match;
    let group = 1;
    while (match[group] === undefined) group++;
    const kind = names[group] as Token['kind'];
    at = start + found.length;
    if (kind === 'template') at = endOfTemplate(text, at, language, nesting);
    else if (kind === 'heredoc') {
      // In `run(<<A, <<B)`, the second text starts where the first one ends.
      const top = heredocs?.start ?? text.indexOf('\n', at);
      const end = endOfHeredoc(text, heredocs?.end ?? top, match[names.indexOf('terminator')] as string);
      heredocs = { kind: 'string', start: top, end, language };
    } else if (kind === 'leave') language = host;
    else if (language.embeds && !found.endsWith('/>'))
      language = language.embeds.find(([after]) => after.test(found))?.[1] ?? language;
    yield { kind, start, end: at, language };
  }
}

function endOfHeredoc(text: string, from: number, terminator: string): number {
  const lastLine = new RegExp(`\\n[ \\t]*${terminator}(?=[ \\t]*\\n|[;,)\\]])`, 'g');
  lastLine.lastIndex = from;
  return lastLine.test(text) ? lastLine.lastIndex : text.length;
}

/** The end of a string such as `"a $(b "c") d"`, whose text starts at `from`. */
function endOfTemplate(text: string, from: number, language: Language, nesting: number): number {
  const { quote, hole } = language.template as NonNullable<Language['template']>;
  const stops = new RegExp(`\\\\[^]|${quote}|${hole.source}`, 'g');
  stops.lastIndex = from;
  for (let stop = stops.exec(text); stop && nesting < MOST_NESTED; stop = stops.exec(text)) {
    if (stop[0] === quote) return stops.lastIndex;
    if (!stop[0].startsWith('\\')) stops.lastIndex = endOfBracket(text, stops.lastIndex - 1, language, nesting + 1);
  }
  return text.length;
}

function endOfBracket(text: string, opener: number, language: Language, nesting: number): number {
  const closer = text[opener] === '(' ? ')' : '}';
  let depth = 0;
  for (const { kind, start, end } of tokensOf(text, language, opener, nesting)) {
    if (kind === 'opens' && text[start] === text[opener]) depth++;
    else if (kind === 'closes' && text[start] === closer && --depth === 0) return end;
  }
  return text.length;
}
