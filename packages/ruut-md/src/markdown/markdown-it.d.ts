declare module 'markdown-it/lib/common/html_re.mjs' {
  export const HTML_OPEN_CLOSE_TAG_RE: RegExp;
}

declare module 'markdown-it/lib/common/html_blocks.mjs' {
  const names: string[];
  export default names;
}

declare module 'markdown-it/lib/rules_block/*.mjs' {
  const rule: import('markdown-it/lib/parser_block.mjs').RuleBlock;
  export default rule;
}
