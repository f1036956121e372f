/** How many texts are remembered, and how many characters they may have together. */
const MOST_TEXTS = 64;
const MOST_CHARACTERS = 2 ** 24;

/**
 * Makes a function remember its results for the last few texts, as a manual may take a thousand regions from one file.
 * A result is looked up by the whole text, so it is never stale.
 */
export function rememberingRecent<T>(read: (text: string) => T): (text: string) => T {
  const recent = new Map<string, T>();
  let size = 0;
  return (text) => {
    const known = recent.get(text);
    if (known !== undefined) return known;
    for (const oldest of recent.keys()) {
      if (recent.size < MOST_TEXTS && size + text.length <= MOST_CHARACTERS) break;
      recent.delete(oldest);
      size -= oldest.length;
    }
    const result = read(text);
    recent.set(text, result);
    size += text.length;
    return result;
  };
}
