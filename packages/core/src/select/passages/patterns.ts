// The comments, strings, brackets and kinds of lines that many languages share.

/**
 * A token that may have many lines. If it is never closed it takes all the rest, which is how that is noticed.
 *
 * @param closer is given as text if it refers to a group of `opener`.
 */
export function until(opener: RegExp, closer: RegExp | string, inside = /[\s\S]*?/): RegExp {
  const end = typeof closer === 'string' ? closer : closer.source;
  return new RegExp(`${opener.source}${inside.source}(?:${end}|(?![^]))`);
}

/** Words that are keywords only after `before`, as the `if` of Ruby is not in `stop if done`. */
export function keywords(words: string, before: RegExp): RegExp {
  return new RegExp(`\\b(?:${words})(?![\\w:?!=-])(?<=(?:${before.source})(?:${words}))`);
}

/** The patterns of a language are joined into one, so none of them can have the flag `i`. */
export function inBothCases(words: string): string {
  return `${words}|${words.toUpperCase()}`;
}

export const SLASH_COMMENTS = [/\/\/(?<!:\/\/).*/, until(/\/\*/, /\*\//)];
export const HASH_COMMENT = /#(?<![^\s;]#).*/;
export const ESCAPE = /\\./;
export const DOUBLE = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"/;
export const SINGLE = /'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'/;
/** Only one character, as a lone `'` also starts a lifetime in Rust and parts the digits of a number in C++. */
export const CHARACTER = /'(?:[^'\\\n]|\\.[^'\n]{0,9})'/;
export const LONG_DOUBLE = until(/"/, /"/, /[^"\\]*(?:\\[\s\S][^"\\]*)*/);
export const LONG_SINGLE = until(/'/, /'/, /[^'\\]*(?:\\[\s\S][^'\\]*)*/);
export const TRIPLE = until(/(?<triple>"""|''')/, '\\k<triple>', /(?:\\[\s\S]|[^\\])*?/);
/** Has no escapes, and may have more quotes, as in Kotlin and C#. */
export const RAW_TRIPLE = until(/(?<quotes>"{3,})/, '\\k<quotes>"*');
/** The `[[a]]` and `[=[a]=]` of Lua and CMake. */
export const LONG_BRACKETS = until(/\[(?<level>=*)\[/, '\\]\\k<level>\\]');
/** A `/` starts a regular expression where no value stands before it. */
export const REGEX =
  /\/(?<=(?:^|[=(,:;!&|?{[~]|=>|\b(?:return|when|if|unless))[ \t]{0,99}\/)(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,99}\]){1,500}\//;
export const HEREDOC = /<<(?<!<<<)[-~]?[ \t]*["'\\]?(?<terminator>[A-Za-z_][\w-]*)["']?/;
export const DIRECTIVE =
  /#(?<=^[ \t]*#)[ \t]*(?:if|el|end|define|undef|include|import|pragma|region|error|warning|line|nullable)(?:.*\\\n)*.*/;

/** A condition or a loop in a template of Go, as Helm's charts have. Azure's `${{ if a }}` has no end, and is none. */
export const GO_DIRECTIVE = /\{\{(?<!\$\{\{)-? *(?:(?:if|range|with|define|block) [^}\n]|else\b|end\b).{0,500}?\}\}/;

/** A pair as plain as `(a, b)` cannot matter. Half of all brackets are such, so they are passed over. */
export const BRACKETS = { opens: [/[[{]|\((?![\w .,:=&*!>-]*\))/], closes: [/[\]}]|\)(?<!\([\w .,:=&*!>-]*\))/] };
export const withWords = (opens: RegExp[], closes: RegExp): typeof BRACKETS => ({
  opens: [/[([{]/, ...opens],
  closes: [/[)\]}]/, closes],
});

/** Starts another branch of an `if` or a `try`. Kotlin's `else ->` and Ruby's `catch(:a)` do not. */
export const BRANCH = /^(?:\}\s*)?(?:else(?!\s*->)|elif|elsif|elseif|except|catch(?!\(:)|finally|rescue|ensure)\b/i;
/**
 * A brace on its own line, the next call of a chain, the rest of an expression, or Rust's `where`. The
 * `- (void)run` of Objective-C is none of these.
 */
export const CARRIES_ON = /^(?:[{>?:=]|;$|\.[^.]|&&|\|[|>]|[-+*/|&^] (?!\(.*\) ?\w)|where\b|(?:extends|implements) )/;
/** Ends in an operator. Most need a space before them, to tell them from `import a.*` and `Int?`. */
export const ENDS_IN_OPERATOR = /(?:=>?|&&|\|\||[^+]\+| [-*/%|&^?:]| \?[?:]|[\w)]\.|\\)$/;
const BLOCK_WORDS =
  'begin|case|class|do|for|foreach|function|if|interface|loop|macro|method|module|procedure|program|struct|sub|subroutine|switch|try|type|while';
/** In most languages whose blocks end in a word, such a line opens one. `If a Then b` and `if a; b; end` do not. */
export const BLOCK_START = new RegExp(
  `^(?:(?:abstract|local|mutable|private|public|pure|recursive) )?(?:${BLOCK_WORDS})\\b(?!\\s*[=:]|.*\\b(?:end\\b|then \\S)|.*\\}$)`,
  'i',
);
/** `end`, `End Sub` or `endif`. */
export const BLOCK_END = new RegExp(`^end(?:${BLOCK_WORDS})?\\b(?!\\s*[=:])`, 'i');
/** Parentheses with up to two levels of others in them. */
export const PARENTHESES = /\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/;
/** `if (a)` or `else` with nothing after it, whose body is the next statement. */
export const BARE_HEADING = new RegExp(`^(?:\\} *)?(?:else|(?:else +)?(?:if|for) *${PARENTHESES.source})$`);
/** Where statements end in `;`, any other line is unfinished, but for `Q_OBJECT`, `#![no_std]` and `?>`. */
export const NO_SEMICOLON = /^(?![A-Z\d_]+(?:\(.*\))?$|#!\[).*(?<![;,:}]|\?>)$/;
