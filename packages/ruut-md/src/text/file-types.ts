export { isMarkdown } from '@ruut/core/internal/text';

export function isAsciiDoc(file: string | undefined): boolean {
  return /\.(?:adoc|asciidoc)$/i.test(file ?? '');
}

export function isMdx(file: string | undefined): boolean {
  return /\.mdx$/i.test(file ?? '');
}
