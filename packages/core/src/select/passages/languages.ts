// The languages that passages know, each as a `Language`. Any other is read as `UNKNOWN`.
import { basename } from 'node:path';
import type { Language } from './language.ts';
import {
  BARE_HEADING,
  BLOCK_END,
  BRACKETS,
  CARRIES_ON,
  CHARACTER,
  DIRECTIVE,
  DOUBLE,
  ENDS_IN_OPERATOR,
  ESCAPE,
  GO_DIRECTIVE,
  HASH_COMMENT,
  HEREDOC,
  inBothCases,
  keywords,
  LONG_BRACKETS,
  LONG_DOUBLE,
  LONG_SINGLE,
  NO_SEMICOLON,
  RAW_TRIPLE,
  REGEX,
  SINGLE,
  SLASH_COMMENTS,
  TRIPLE,
  until,
  withWords,
} from './patterns.ts';

const PLAIN: Language = { dots: '...', comments: [] };
/** For a language of which little more than its comments is known. Its blocks may end in `end` or `End Sub`. */
const commented = (dots: string, ...comments: RegExp[]): Language => ({
  dots,
  comments,
  strings: [TRIPLE, LONG_DOUBLE, CHARACTER, ESCAPE],
  pairs: BRACKETS,
  continues: new RegExp(`^(?:\\{|\\|[> ]|(?:begin|next|loop)\\b(?!\\s*[=:]))|${BLOCK_END.source}`, 'i'),
  dangling: /(?:&&|\||\\)$/,
  hasUnpairedBlocks: true,
});
const UPPERCASE_HEREDOC = /<<[-~]?["']?(?<terminator>[A-Z_]{2,})["']?/;
export const UNKNOWN: Language = {
  ...commented('...', /^[ \t]*(?:#|\/\/).*| # .*/, until(/^[ \t]*\/\*/, /\*\//)),
  strings: [TRIPLE, LONG_DOUBLE, CHARACTER, ESCAPE, until(/`(?<=[=(] ?`)/, /`/)],
  heredoc: UPPERCASE_HEREDOC,
};

const BRACES: Language = {
  dots: '// ...',
  comments: SLASH_COMMENTS,
  strings: [TRIPLE, LONG_DOUBLE, SINGLE],
  pairs: BRACKETS,
  continues: CARRIES_ON,
  unfinished: BARE_HEADING,
  dangling: ENDS_IN_OPERATOR,
  decorators: true,
};
const SEMICOLONS: Language = { ...BRACES, unfinished: NO_SEMICOLON };
const JAVASCRIPT: Language = {
  ...BRACES,
  strings: [DOUBLE, SINGLE, REGEX],
  template: { quote: '`', hole: /\$\{/ },
  goesOn: ({ first, latest }) => /^(?:export )?(?:var|let|const) /.test(first) && latest.endsWith(','),
  opener: /^<[A-Za-z](?!.*<\/).*(?<!\/)>$/,
};
const CSS: Language = {
  dots: '/* ... */',
  comments: [/\/\/(?<![^\s;]\/\/).*/, until(/\/\*/, /\*\//)],
  strings: [DOUBLE, SINGLE, ESCAPE, /url\([^"'()\n]*\)/],
  pairs: BRACKETS,
  continues: /^@else\b/,
  unfinished: /[^;}]$/,
};
const PHP: Language = {
  ...SEMICOLONS,
  comments: [/(?:\/\/|#(?!\[)).*?(?=\?>|$)/, until(/\/\*/, /\*\//)],
  strings: [LONG_DOUBLE, LONG_SINGLE],
  heredoc: /<<<[ \t]*["']?(?<terminator>\w+)["']?/,
  continues: /^(?:[{:.]|\?(?!>)|;$|->|&&|\|\||end(?:if|for|foreach|while|switch)\b)/,
};
const SCRIPT: Language = {
  ...commented('# ...', HASH_COMMENT),
  strings: [TRIPLE, LONG_DOUBLE, SINGLE, until(/'(?<=[=(] ?')/, /'/), REGEX, ESCAPE],
  heredoc: UPPERCASE_HEREDOC,
};
const SHELL: Language = {
  dots: '# ...',
  comments: [HASH_COMMENT],
  // `$((1 << n))` has no here-document.
  strings: [/\$'(?:[^'\\\n]|\\.)*'/, until(/'/, /'/), ESCAPE, /\(\([^()\n]*\)\)/],
  template: { quote: '"', hole: /\$[({]/ },
  heredoc: HEREDOC,
  pairs: withWords(
    [keywords('if|case|do', /(?:^|[;&|(){!]|\b(?:then|else|do|if|elif|while|until))[ \t]*/)],
    keywords('fi|esac|done', /(?:^|[;&)}])[ \t]*/),
  ),
  continues: /^(?:;;|(?:do|then|fi|done|esac)\b)/,
  // The name of a function, whose `{` is on the next line.
  unfinished: /^(?:function +[\w:-]+|(?:function +)?[\w:-]+ *\(\))$/,
  dangling: /(?:&&|\||\\)$/,
};
const LINE_START = /^[ \t]*/;
const NOT_A_NAME = /^|[^.:@$\w]/;
const RUBY: Language = {
  dots: '# ...',
  comments: [/#.*/, until(/^=begin/, /^=end/), /^__END__\n[\s\S]*(?=\n)/],
  strings: [
    LONG_SINGLE,
    REGEX,
    /\$["'`]|\\./,
    /%(?<![\w)]%)[qQwWirx]?(?:\((?:[^()]|\([^()]*\))*\)|\[(?:[^[\]]|\[[^[\]]*\])*\]|\{(?:[^{}]|\{[^{}]*\})*\})/,
  ],
  template: { quote: '"', hole: /#\{/ },
  heredoc: /<<(?:[-~]|(?=["'A-Z]))["']?(?<terminator>\w+)["']?/,
  pairs: withWords(
    [
      keywords('if|unless|case|while|until|for|begin|class|module', /(?:^|[=(,;|&]|<<)[ \t]*/),
      // `def size = 1` has no `end`, and `while a do` has only one.
      /\bdef(?<![.:]def) (?![\w.?!]+(?:\(.*\))? +=)/,
      /\bdo\b(?!:)(?<![.:]do|^[ \t]*(?:while|until|for) .{0,200})/,
    ],
    keywords('end', NOT_A_NAME),
  ),
  continues: /^(?:&?\.[^.]|end\b)/,
  dangling: /(?:=|&&|\|\||\\| [-+*]| <<| and| or|[\w)]\.)$/,
};
const MARKUP: Language = {
  dots: '<!-- ... -->',
  comments: [until(/<!--/, /-->/)],
  strings: [until(/<!\[CDATA\[/, /\]\]>/), /<\?(?:php\b|=)/],
  // Tags, and the blocks of Jinja, Liquid, Handlebars and Svelte.
  pairs: {
    opens: [/<[A-Za-z][\w:.-]*(?![\w:.-])(?:"[^"]*"|'[^']*'|=>|<[?%][^<>]*>|[^<>"'])*>/, /\{%-?\s*(?!end)\w+|\{#\w+/],
    closes: [/<\/[\w:.-]+|\{%-?\s*end\w+|\{\/\w+/],
  },
  embeds: [
    [/^<script\b/i, { ...JAVASCRIPT, leave: /(?=<\/script)/ }],
    [/^<style\b/i, { ...CSS, leave: /(?=<\/style)/ }],
    [/^<\?/, { ...PHP, leave: /\?>/ }],
    [/^---$/, { ...JAVASCRIPT, leave: /^---$/ }],
  ],
  continues: /^(?:\{$|(?:\{[{%]?|<%|<\?php|@)[-~\s]*(?:[:/]\w|end|els|elif|\}))/,
  // A block of ERB, EJS, PHP or Go's templates.
  opener:
    /^(?:<%|<\?php|\{\{)[-=\s]*(?!.*(?:\bend|\} *-?[%?]>))(?:(?:if|unless|for|foreach|while|range|with|define|block) +[^\s}|]|.*(?:\bdo(?: \|[^|]*\|)?|\{) *-?[%?]>$)/,
};

/** By extension, or by the whole name of a file that has none, or by the program that its `#!` line names. */
const LANGUAGES: [names: string, language: Language][] = [
  ['js jsx mjs cjs ts tsx mts cts node', JAVASCRIPT],
  ['json jsonc json5', { dots: '// ...', comments: SLASH_COMMENTS, strings: [DOUBLE, SINGLE], pairs: BRACKETS }],
  [
    'c h cc cpp cxx hh hpp hxx ino cu glsl hlsl vert frag',
    {
      ...SEMICOLONS,
      strings: [until(/R"(?<mark>[^\s()"]{0,16})\(/, '\\)\\k<mark>"'), DOUBLE, CHARACTER],
      directive: DIRECTIVE,
      goesOn: ({ first, latest }) => first.startsWith('typedef ') && latest.endsWith('}'),
    },
  ],
  [
    'cs csx',
    {
      ...SEMICOLONS,
      strings: [until(/@\$?"/, /"/, /[^"]*(?:""[^"]*)*/), RAW_TRIPLE, LONG_DOUBLE, CHARACTER],
      directive: DIRECTIVE,
    },
  ],
  ['rs', { ...SEMICOLONS, strings: [until(/\b[bc]?r(?<hashes>#*)"/, '"\\k<hashes>'), LONG_DOUBLE, CHARACTER] }],
  ['java proto sol wgsl', SEMICOLONS],
  ['zig', { ...SEMICOLONS, strings: [/\\\\.*/, DOUBLE, CHARACTER] }],
  ['dart', { ...SEMICOLONS, strings: [until(/\br(?<raw>"""|'''|"|')/, '\\k<raw>'), TRIPLE, DOUBLE, SINGLE] }],
  ['kt kts scala sc sbt', { ...BRACES, strings: [RAW_TRIPLE, LONG_DOUBLE, CHARACTER, /`[^`\n]*`/] }],
  [
    'swift m mm',
    {
      ...BRACES,
      strings: [until(/(?<pounds>#+)"/, '"\\k<pounds>'), TRIPLE, LONG_DOUBLE, CHARACTER],
      directive: DIRECTIVE,
      pairs: withWords([/^@(?:interface|implementation|protocol(?!.*;))/], /^@end\b/),
    },
  ],
  ['groovy gradle jenkinsfile prisma', BRACES],
  ['go', { ...BRACES, strings: [until(/`/, /`/), DOUBLE, CHARACTER], continues: undefined }],
  ['css scss less pcss', CSS],
  ['php phtml', PHP],
  [
    'py pyi pyw bzl python',
    {
      dots: '# ...',
      comments: [/#.*/],
      strings: [TRIPLE, DOUBLE, SINGLE],
      pairs: BRACKETS,
      continues: /^(?:\.\w|(?:[-+*/%|&^]|and|or) )/,
      dangling: /(?:\\| (?:[-+%|&^]|and|or))$/,
      decorators: true,
    },
  ],
  ['sh bash zsh ksh bats', SHELL],
  ['rb rake gemspec ru cr gemfile rakefile podfile ruby', RUBY],
  [
    'ex exs',
    {
      ...SCRIPT,
      pairs: withWords([keywords('do|fn', NOT_A_NAME)], keywords('end', NOT_A_NAME)),
      // Other attributes, such as `@timeout 5`, are constants.
      goesOn: ({ head }) => /^@(?:doc|typedoc|spec|impl|tag|deprecated)\b/.test(head),
    },
  ],
  [
    'lua',
    {
      ...commented('-- ...', until(/--\[=*\[/, /\]=*\]/), /--.*/),
      strings: [LONG_BRACKETS, DOUBLE, SINGLE],
      pairs: withWords([keywords('function|if|do|repeat', NOT_A_NAME)], keywords('end|until', NOT_A_NAME)),
    },
  ],
  [
    'makefile gnumakefile mk',
    {
      ...SCRIPT,
      pairs: withWords([/^ *(?:ifn?eq|ifn?def|define)\b/], /^ *(?:endif|endef)\b/),
      // A condition inside the recipe of a rule stands at the margin.
      goesOn: ({ first, next, below }) =>
        /^[^.=][^=]*:(?!:?=)/.test(first) && /^ifn?(?:eq|def)\b/.test(next) && below.startsWith('\t'),
    },
  ],
  ['dockerfile containerfile pl pm perl jl tf hcl graphql gql conf fish', SCRIPT],
  [
    'cmake cmakelists.txt',
    {
      ...SCRIPT,
      strings: [LONG_BRACKETS, LONG_DOUBLE, ESCAPE],
      pairs: withWords(
        [keywords(inBothCases('if|foreach|while|function|macro|block'), LINE_START)],
        keywords(inBothCases('end(?:if|foreach|while|function|macro|block)'), LINE_START),
      ),
    },
  ],
  [
    'nix',
    {
      ...commented('# ...', HASH_COMMENT, until(/\/\*/, /\*\//)),
      strings: [until(/''(?<!\w'')/, /''(?!['$\\])(?<!''')/), LONG_DOUBLE],
    },
  ],
  ['r', { ...SCRIPT, dangling: /(?:%|\|>|\+|<-)$/ }],
  [
    'ps1 psm1',
    {
      ...commented('# ...', until(/<#/, /#>/), HASH_COMMENT),
      strings: [until(/@(?<here>["'])$/, '^\\k<here>@'), until(/"/, /"/, /(?:`[\s\S]|[^"`])*/), until(/'/, /'/)],
      dangling: /[`|]$/,
    },
  ],
  [
    'sql',
    {
      ...commented('-- ...', /--.*/, until(/\/\*/, /\*\//)),
      strings: [until(/'/, /'/), until(/(?<dollars>\$\w*\$)/, '\\k<dollars>'), DOUBLE],
      // `BEGIN;` starts a transaction, and `END IF` ends a block whose start is not looked for.
      pairs: withWords(
        [new RegExp(`\\b(?:${inBothCases('begin(?! *;| +(?:tran|work|isolation|immediate))|(?<!end )case')})\\b`)],
        new RegExp(`\\b(?:${inBothCases('end(?! +(?:if|loop|while|repeat))')})\\b`),
      ),
      unfinished: /^(?!go$).*[^;,]$/i,
      goesOn: ({ first, latest }) =>
        /^(?:select|with|insert|update|alter|create) /i.test(first) && latest.endsWith(','),
    },
  ],
  ['hs elm', commented('-- ...', /--.*/, until(/\{-/, /-\}/))],
  ['fs fsx', commented('// ...', /\/\/.*/)],
  ['clj cljs edn el lisp scm', { ...commented(';; ...', /;.*/), strings: [LONG_DOUBLE, ESCAPE], continues: undefined }],
  ['erl', commented('% ...', /%.*/)],
  [
    'tex',
    { dots: '% ...', comments: [/%.*/], strings: [/\\\W/], pairs: { opens: [/\{|\\begin\b/], closes: [/\}|\\end\b/] } },
  ],
  ['vb', { ...commented("' ...", /'.*/), strings: [/"[^"\n]*"/] }],
  [
    'yaml yml',
    {
      dots: '# ...',
      comments: [HASH_COMMENT],
      directive: GO_DIRECTIVE,
      // The items of a list may stand at the indentation of its key.
      depth: (code, indent) => (/^-(?: |$)/.test(code) ? indent + 0.5 : indent),
    },
  ],
  [
    'toml ini cfg properties env editorconfig gitignore',
    {
      ...SCRIPT,
      comments: [HASH_COMMENT, /^[ \t]*;.*/],
      strings: [TRIPLE, DOUBLE, /'[^'\n]*'/],
      continues: undefined,
      // A `[table]` holds the keys below it, though they are not indented.
      depth: (code, indent) => (indent === 0 && /^(?:[#;]|\[.*\]\s*(?:#.*)?$)/.test(code) ? -1 : indent),
    },
  ],
  ['html htm xml svg xaml csproj plist vue svelte erb ejs hbs njk jinja j2 liquid twig cshtml razor', MARKUP],
  ['astro', { ...MARKUP, strings: [/(?<![\s\S])---$/] }],
  [
    'md mdx markdown',
    {
      ...PLAIN,
      dots: MARKUP.dots,
      strings: [until(/^[ \t]*(?<fence>```+|~~~+)/, '^[ \\t]*\\k<fence>')],
      // A heading holds its section.
      depth: (code, indent) => (indent === 0 && /^#{1,6} /.test(code) ? code.indexOf(' ') - 7 : indent),
    },
  ],
  ['tpl tmpl gotmpl', { ...PLAIN, directive: GO_DIRECTIVE }],
  ['txt text log rst adoc csv', PLAIN],
];

const BY_NAME = new Map(LANGUAGES.flatMap(([names, language]) => names.split(' ').map((name) => [name, language])));

export function languageOf(file: string, text: string): Language {
  const name = basename(file).toLowerCase();
  const extension = name.slice(name.lastIndexOf('.') + 1);
  const program = /^#!.{0,99}?([a-z]+)[\d.]*(?: +-.*)?\n/.exec(text)?.[1] ?? '';
  const language = BY_NAME.get(name) ?? BY_NAME.get(extension) ?? BY_NAME.get(program);
  // A file of PHP is HTML up to its first `<?php`, and so is a template that has none.
  return language === PHP && /<\?(?:php\b|=)|^\s*[<@]/.test(text) ? MARKUP : (language ?? UNKNOWN);
}
