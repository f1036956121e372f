import ignore, { type Ignore } from 'ignore';

/** Git tells `A` from `a` on Linux. Doing so everywhere keeps the output the same on every machine. */
export function rulesOf(patterns: string[]): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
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
  return (above ? rulesOf([]).add(above) : rulesOf([])).add(patterns);
}
