import { expand } from 'brace-expansion';

/** Braces that hold a choice, such as `{sh,bat}`. Without a comma they are part of a name, as in `{id}.ts`. */
export const BRACES = /\{[^{},]*,[^{}]*\}/;
const ALL_BRACES = new RegExp(BRACES, 'g');

/** The first `most` of the names that `run.{sh, bat}` stands for: `run.sh` and `run.bat`. */
export function expandBraces(text: string, most: number): string[] {
  if (!BRACES.test(text)) return [text];
  // People put a space after each comma, which a shell would keep.
  const trimmed = text.replace(
    ALL_BRACES,
    (braces) =>
      `{${braces
        .slice(1, -1)
        .split(',')
        .map((choice) => choice.trim())}}`,
  );
  // The library would take a backslash for an escape, and `{1..9}` for a range.
  return expand(trimmed.replace(/[\\.]/g, '\\$&'), { max: most });
}
