/**
 * Names that hold what looks like the sign of a description: `Node.js Guide.pdf` is one name, where
 * `index.js the entry` is a name and its description. Without the disk, only the words can tell.
 */

/** Names of products that look like a file, but are far more often the start of a title: `Node.js Guide.pdf`. */
const PRODUCT =
  /(?:^| )(?:(?:Node|Next|Nuxt|Nest|Vue|React|Angular|Ember|Express|Alpine|Three|D3)\.js|(?:ASP|ADO|VB)?\.NET|Socket\.(?:io|IO))$/;
const GAP = /^(?: [-–—] | {1,2})(?=[\p{L}\p{N}(])/u;
/** A file extension. It is short and in one letter case, unlike the ends of `module.exports` and `http.Server`. */
const FILE_TYPE = /\.(?:[a-z][a-z\d]{0,3}|[A-Z][A-Z\d]{2,3}|7z)$/;
const LOWER_CASE_WORD = /(?:^| )\p{Ll}/u;

/**
 * Whether words read as the rest of a name, and not as a remark about a file.
 *
 * @param start is the name up to the sign: `Node.js`.
 * @param rest goes from the sign to where the name would end: ` - basics`.
 */
export function readsAsOneName(start: string, rest: string): boolean {
  const gap = GAP.exec(rest)?.[0];
  if (!gap || !/[\p{L}\p{N}]$/u.test(start) || /[/:;]/.test(rest)) return false;
  if (PRODUCT.test(start)) return true;
  if (gap === '  ' && FILE_TYPE.test(start)) return false;
  const words = rest.slice(gap.length);
  return start.includes(' ') || !words.includes(' ') || !LOWER_CASE_WORD.test(words);
}

/** Like `readsAsOneName`, for the last name of a row. As a rule, `rest` must also end in a slash or an extension. */
export function isRestOfName(start: string, rest: string): boolean {
  if (rest.endsWith('/')) return readsAsOneName(start, rest.slice(0, -1));
  if (PRODUCT.test(start) && /^ [\p{L}\p{N}]/u.test(rest)) return true;
  // In `a.ts wraps b.ts` and `server.ts Express.js`, the last extension belongs to the description.
  const type = FILE_TYPE.exec(rest)?.[0];
  return type !== undefined && !start.endsWith(type) && !PRODUCT.test(rest) && readsAsOneName(start, rest);
}
