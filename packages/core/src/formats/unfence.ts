import { someLine } from '../lines.ts';
import { Source } from '../source.ts';

const OPENING = /^\s*(?:(`{3,})(?!`)[^`\r\n]*|(~{3,})(?!~)[^\r\n]*)(?=[\r\n])/;

/**
 * The inside of a source that is wrapped in one Markdown fence, as text copied from a page often
 * is. The opening line turns into spaces, so every offset, line and column stays what it was.
 */
export function unfenced(source: Source): Source {
  const [opening, backticks, tildes] = OPENING.exec(source.text) ?? [];
  const fence = backticks ?? tildes;
  if (!opening || !fence) return source;

  const inside = source.text.slice(opening.length).trimEnd();
  let end = -1;
  someLine(inside, (line, offset) => {
    const closes = line.trim().startsWith(fence) && /^(?:`+|~+)$/.test(line.trim());
    if (closes && offset + line.length === inside.length) end = offset;
    return closes;
  });
  return end < 0 ? source : new Source(opening.replace(/[^\r\n]/g, ' ') + inside.slice(0, end), source.file);
}
