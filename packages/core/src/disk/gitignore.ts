import ignore, { type Ignore } from 'ignore';

/** Git tells `A` from `a` on Linux. Doing so everywhere keeps the output the same on every machine. */
export function rulesOf(patterns: string[]): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns.map(bytewise));
}

export function isIgnored(rules: Ignore | undefined, path: string): boolean {
  return rules?.ignores(bytewise(path)) ?? false;
}

/** Git matches bytes, so `?` is no match for `é`. Each becomes a letter that no rule takes for a space. */
function bytewise(text: string): string {
  return text.replace(/\P{ASCII}/gu, (character) =>
    String.fromCharCode(...Array.from(Buffer.from(character), (byte) => 0x100 + byte)),
  );
}

/**
 * The rules that hold inside a folder: those from above, then its own `.gitignore`. They go in one
 * list, by paths from the root, so that a deeper `!pattern` can take back a rule from above.
 *
 * @param folder is the path from the root, ending in `/`; empty for the root itself.
 */
export function withGitignore(above: Ignore | undefined, folder: string, text: string): Ignore {
  const base = folder.replace(/[\\*?[\]]/g, '\\$&');
  const patterns = text.split(/\r?\n/).flatMap((line) => {
    const negated = line.startsWith('!');
    const pattern = negated ? line.slice(1) : line;
    const bare = pattern.trimEnd().replace(/\/$/, '');
    if (line.startsWith('#') || bare === '') return [];
    if (!folder) return [line];
    // A slash before its end ties a pattern to its folder; without one it matches at any depth.
    return [`${negated ? '!' : ''}/${base}${bare.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`}`];
  });
  return rulesOf([])
    .add(above ?? [])
    .add(rulesOf(patterns));
}
