// In Markdown, a line that looks like a region comment may be a heading, or an example in a code block. Simple line
// tests tell them apart. They accept a fence at any indentation, as MDX and admonitions do. They ignore block quotes,
// since a line that starts with `>` is never read as a comment.

/** A line that starts a fence, perhaps as the first thing in a list item. */
const FENCE = /^(\s*(?:(?:[-+*]|\d+[.)])\s+)*)(`{3,}(?=[^`]*$)|~{3,})/;
const HEADING = /^\s*#+\s+(?:end ?)?region/i;
/** The comments of Markdown and MDX, and the snippet marks of MkDocs, may be indented without being code. */
const INDENTED_CODE = /^(?: {4}|\t)(?!\s*(?:<!--|\{|;?-+8<))/;

/** Makes a function that tells whether a line is code or a heading. It must be given every line, in order. */
export function markdownTextTest(): (line: string) => boolean {
  let fence: { signs: string; column: number } | undefined;
  let inComment = false;

  return (line) => {
    if (fence) {
      const closes = line.trim().startsWith(fence.signs) && /^\s*(?:`+|~+)\s*$/.test(line);
      if (closes && line.search(/\S/) < fence.column + 4) fence = undefined;
      return true;
    }
    // A fence that is commented out starts nothing.
    if (inComment || line.trimStart().startsWith('<!--')) {
      inComment = !line.includes('-->');
      return false;
    }
    const [, before = '', signs] = FENCE.exec(line) ?? [];
    if (signs) fence = { signs, column: before.length };
    return HEADING.test(line) || INDENTED_CODE.test(line);
  };
}
