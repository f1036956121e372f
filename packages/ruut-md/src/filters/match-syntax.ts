// Translates the patterns of Rust's regex crate, which people bring from md-inc. JavaScript would reject some of their
// syntax, and silently read some as plain letters, such as `\A`.

const LEADING_FLAGS = /^\(\?([ims]+)\)/;
/** An escape, a class such as `[:alpha:]`, a bracket, or the start of a named group. */
const TOKEN = /\\x\{|\\[pP][A-Z]|\\.|\[:[a-z]+:\]|[[\]]|\(\?P</gs;
const ANCHORS: Record<string, string> = { '\\A': '(?<![^])', '\\z': '(?![^])' };
const CLASSES: Record<string, string> = {
  '[:alnum:]': '0-9A-Za-z',
  '[:alpha:]': 'A-Za-z',
  '[:ascii:]': '\\x00-\\x7f',
  '[:blank:]': '\\t ',
  '[:cntrl:]': '\\x00-\\x1f\\x7f',
  '[:digit:]': '0-9',
  '[:graph:]': '!-~',
  '[:lower:]': 'a-z',
  '[:print:]': ' -~',
  '[:punct:]': '!-/:-@[-`{-~',
  '[:space:]': '\\t-\\r ',
  '[:upper:]': 'A-Z',
  '[:word:]': '\\w',
  '[:xdigit:]': '0-9A-Fa-f',
};

export interface Translation {
  source: string;
  flags: string;
  /** Whether the pattern has `\A` or `\z`, which stand for the start and the end of the text. */
  anchored: boolean;
}

/** Gives the source and flags of a `RegExp` for a pattern in JavaScript's syntax, in Rust's, or in a mix of them. */
export function translate(pattern: string): Translation {
  const [lead = '', flags = ''] = LEADING_FLAGS.exec(pattern) ?? [];
  let inBrackets = false;
  let anchored = false;

  const source = pattern.slice(lead.length).replace(TOKEN, (token) => {
    if (token === '[' || token === ']') inBrackets = token === '[';
    if (token === '\\x{') return '\\u{';
    if (/^\\[pP]./.test(token)) return `${token.slice(0, 2)}{${token[2]}}`;
    if (inBrackets) return CLASSES[token] ?? token;
    anchored ||= token in ANCHORS;
    return token === '(?P<' ? '(?<' : (ANCHORS[token] ?? token);
  });
  // `\p{L}` needs the `u` flag. Other patterns go without it, because it rejects needless escapes such as `\-`.
  return { source, flags: /\\[pPu]\{/.test(source) ? `${flags}u` : flags, anchored };
}
