import ignore, { type Ignore } from 'ignore';

/** The parts of a pattern that are not literal text: wildcards, escapes, separators, and everything from a `[` on. */
const NOT_LITERAL = /[*?/\s]|\\.?|\[.*/s;

/** Patterns in the syntax of `.gitignore`. */
export class Rules {
  readonly #matcher: Ignore;
  /** For each pattern that ignores, a text that every path that it matches must hold: `.log` for `*.log`. */
  readonly #literals: string[];
  /** Finds any of those texts. Most paths have none, and so never reach the matcher, which is much slower. */
  readonly #anyLiteral: RegExp;

  /**
   * The patterns are rewritten to start at the project root, and are added after those of `above`. In one list, a
   * deeper `!pattern` can take back a rule from above.
   *
   * @param folder is where the patterns apply: a path from the root that ends in `/`, or empty for the root itself.
   */
  constructor(patterns: string[], folder = '', above?: Rules) {
    // Git tells `A` from `a` on Linux. Doing so everywhere keeps the output the same on every machine.
    this.#matcher = ignore({ ignorecase: false, allowRelativePaths: true });
    if (above) this.#matcher.add(above.#matcher);
    const rules = patterns.filter((line) => !line.startsWith('#') && withoutSigns(line) !== '');
    this.#matcher.add(rules.map((line) => bytewise(folder ? fromRoot(line, folder) : line)));

    const own = rules.filter((line) => !line.startsWith('!')).map(longestLiteral);
    this.#literals = [...new Set([...(above ? above.#literals : []), ...own])];
    const choices = this.#literals.map((text) => text.replace(/\W/g, '\\$&'));
    this.#anyLiteral = new RegExp(choices.length > 0 ? choices.join('|') : '(?!)');
  }

  ignores(path: string): boolean {
    return this.#anyLiteral.test(path) && this.#matcher.ignores(bytewise(path));
  }
}

/** A pattern without its `!`, and the slash and spaces at its end. */
function withoutSigns(line: string): string {
  return line.replace(/^!/, '').trimEnd().replace(/\/$/, '');
}

/**
 * Rewrites a pattern of `folder` to start at the root: in `a/`, `b/c` becomes `/a/b/c`. A pattern with no slash before
 * its end matches at any depth below the folder, as in git.
 */
function fromRoot(line: string, folder: string): string {
  const pattern = line.replace(/^!/, '');
  const base = folder.replace(/[\\*?[\]]/g, '\\$&');
  const below = withoutSigns(line).includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`;
  return `${line.startsWith('!') ? '!' : ''}/${base}${below}`;
}

function longestLiteral(pattern: string): string {
  const longest = pattern.split(NOT_LITERAL).reduce((best, part) => (part.length > best.length ? part : best));
  return longest.slice(0, 40);
}

/**
 * Git matches bytes, so to git `é` is matched by `??` and not by `?`. To do the same, this turns each byte of a
 * non-ASCII character into one letter. The letters start at U+0100, since the matcher would take U+00A0 for a space.
 */
function bytewise(text: string): string {
  return text.replace(/\P{ASCII}/gu, (character) =>
    String.fromCharCode(...Array.from(Buffer.from(character), (byte) => 0x100 + byte)),
  );
}
