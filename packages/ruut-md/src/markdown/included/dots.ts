// An included `<img src="./a.png">` becomes `src="./parts/a.png"`. Earlier releases wrote `src="parts/a.png"`, which
// only a bundler gets wrong, so a page that holds it is not stale.

/** A URL from its `./` on. Of `"./my logo.png"` it takes only `./my`, which is enough to recognise the URL. */
const DOTTED = /\.\/[^\s"'>,]*/g;

/**
 * Whether the stored page is the new one, except that some of the URLs lack their `./`.
 *
 * @param dottedUrls are the URLs that we moved and gave a `./`. A `./` on any other URL is a real change.
 */
export function lacksOnlyDots(stored: string, text: string, dottedUrls: ReadonlySet<string>): boolean {
  const ours = new Set(Array.from(dottedUrls, (url) => url.match(DOTTED)?.[0]));
  let [inText, inStored] = [0, 0];
  for (const { 0: url, index } of text.matchAll(DOTTED)) {
    if (!ours.has(url)) continue;
    if (!stored.startsWith(text.slice(inText, index), inStored)) return false;
    inStored += index - inText;
    inText = stored.startsWith('./', inStored) ? index : index + './'.length;
  }
  return stored.slice(inStored) === text.slice(inText);
}
