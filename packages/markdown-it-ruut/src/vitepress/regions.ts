/** A comment that opens or ends a region, such as `# region a`, `// #endregion` or `<!-- #region a -->`. */
const BOUNDARY = /^\s*(?:#|\/\/|\/\*|<!--)[\s#]*(end ?)?region\b\s*(\w[\w.-]*?)?\s*(?:\*\/|-->)?\s*$/i;

/**
 * Blanks the lines outside a region, and the comments that mark regions, so that the rest keep their
 * numbers. The result is `undefined` if no region of that name is opened and ended.
 */
export function keepRegion(lines: readonly string[], wanted: string): string[] | undefined {
  const open: string[] = [];
  let found = false;
  const kept = lines.map((line) => {
    const boundary = BOUNDARY.exec(line);
    if (!boundary) return open.includes(wanted) ? line : '';
    const [, end, name = ''] = boundary;
    const ended = name ? open.lastIndexOf(name) : open.length - 1;
    if (!end) open.push(name);
    else if (ended >= 0 && open.splice(ended).includes(wanted)) found = true;
    return '';
  });
  return found ? kept : undefined;
}
