declare module 'markdown-it/lib/common/html_re.mjs' {
  export const HTML_OPEN_CLOSE_TAG_RE: RegExp;
}
