// The little that a passage needs to know of a language: what its comments, strings and brackets look like, and which
// lines carry a statement on without being indented. Indentation tells the rest.

/** The patterns of tokens are searched for in the whole text, where `^` is the start of any line. */
export interface Language {
  /** The comment that stands for lines that are left out. */
  dots: string;
  comments: RegExp[];
  /** Whole strings, and whatever else hides the brackets and quotes in it. */
  strings?: RegExp[];
  /** A string that holds code, which may hold more strings: its quote, and what starts the code, such as `${`. */
  template?: { quote: string; hole: RegExp };
  /** What announces text that starts on the next line, and runs to the word in the group `terminator`. */
  heredoc?: RegExp;
  /** A line for the preprocessor, or for a template engine. */
  directive?: RegExp;
  /** Brackets, and the words or tags that pair up as brackets do. */
  pairs?: { opens: RegExp[]; closes: RegExp[] };
  /** The tokens after which another language starts. Its `leave` ends it. */
  embeds?: [after: RegExp, language: Language][];
  leave?: RegExp;
  /** A line that carries on the statement above it, at that statement's own indentation. */
  continues?: RegExp | undefined;
  /** A line after which the statement goes on, at its own indentation. */
  unfinished?: RegExp;
  /** A line after which the statement goes on, however the next one is indented. */
  dangling?: RegExp;
  /** Whether a line at the statement's own indentation belongs to it, where that depends on more than one line. */
  goesOn?(lines: Neighbours): boolean;
  /** A line that opens a block whose end is not paired. If nothing is indented below it, that end is unknown. */
  opener?: RegExp;
  /** Whether blocks may end in a word that `pairs` does not know, so that only indentation tells which block it ends. */
  hasUnpairedBlocks?: true;
  /** Whether `@name` belongs to the declaration below it. */
  decorators?: true;
  /** The depth of a line, where that is not just its indentation. */
  depth?(code: string, indent: number): number;
}

/** The code of the lines around the place where a statement might end. */
interface Neighbours {
  /** The statement's first line. */
  first: string;
  /** Its last line so far at its own indentation. */
  head: string;
  /** Its last line so far. */
  latest: string;
  /** The line in question. */
  next: string;
  /** The line below that, with its indentation. */
  below: string;
}
