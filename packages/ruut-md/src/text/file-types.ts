export function isMarkdown(file: string | undefined): boolean {
  return /\.(?:md|mdx|markdown|mdown|mkd)$/i.test(file ?? '');
}

export function isAsciiDoc(file: string | undefined): boolean {
  return /\.(?:adoc|asciidoc)$/i.test(file ?? '');
}

export function isMdx(file: string | undefined): boolean {
  return /\.mdx$/i.test(file ?? '');
}
