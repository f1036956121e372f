import { fence, markerPair } from './files.js';

const block = (meta, make) => (size) => fence(`ruut ${meta}`, make(size));
const repeated =
  (piece, after = '') =>
  (size) =>
    piece.repeat(size) + after;
const MARKER = `\n\n${markerPair('toc')}`;

/** Documents of a given size on which a careless parser takes quadratic time. */
export const WORST_CASES = {
  'a run of backticks': repeated('`', ` a\`${MARKER}`),
  'code spans that never close': (size) =>
    `a ${Array.from({ length: size }, (_, index) => '`'.repeat(1 + (index % 30))).join(' ')} <!--{`,
  'a run of spaces': (size) => `a${' '.repeat(size)}b <!--{ toc }--><!--{ end }-->`,
  'a run of quotes': repeated('>', MARKER),
  'lines of a quote': repeated('> a\n', '> <!--{'),
  'markers that never close': repeated('a <!--{ '),
  'markers that never end': repeated('<!--{ a }-->\n'),
  'regions on one line': repeated('a <!--{ toc }--><!--{ end }--> '),
  'comments that never close': repeated('a <!-- ', '`a` <!--{'),
  'tags that never close': repeated('a <a b="', '`a` <!--{'),
  'fences that never close': repeated('~~~~ruut\n'),
  'HTML blocks': repeated('<div>\n\n', MARKER),
  'attribute lines': repeated(':a: {a}{a}\n', 'include::{a}[opts=optional]'),
  'an include line of brackets': (size) => `include::a${'['.repeat(size)}`,
  'an include line of spaces': (size) => `include::a[b${' '.repeat(size)}c="]`,
  'a marker of quotes': (size) => markerPair(`a | code: ${'" '.repeat(size)}`),
  'a marker of spaces': (size) => markerPair(`a${' '.repeat(size)}b`),
  'MDX markers that never close': repeated('a {/* ruut: '),
  'code under headings': repeated('# a\n    <!--{\n'),
  'dollars that never close': repeated('## a\n\n$$ b\n\n', MARKER),
  'HTML headings on one line': repeated('<h2>a</h2>', MARKER),
  footnotes: repeated('[^a]: b\n', `## c[^a]${MARKER}`),
  'like headings': repeated('## a\n', MARKER),
  'meta of quotes': (size) => fence(`ruut ${'a="b '.repeat(size)}`, 'a'),
  'meta of braces': (size) => fence(`ruut ${'{1 '.repeat(size)}`, '**a**'),
  'a template of braces': (size) => fence(`ruut template=${'{{'.repeat(size)}`, '{a: 1}'),
  'parens of quotes': block('parens', repeated('"a, ')),
  'parens of backticks': block('parens', repeated('++ `a, ')),
  'a label of spaces': block('outline', (size) => `a${' '.repeat(size)}#b`),
  'a label of stars': block('outline', repeated('*')),
  'a row of dashes': block('', (size) => `a\n├${'─'.repeat(size)}x\n|${'-'.repeat(size)}x`),
  'a row of guides': block('', (size) => `a\n├── b\n${'│ '.repeat(size)}c`),
  'rows of one label': block('tree', (size) => `a\n└── b\n${'    c\n'.repeat(size)}`),
  'blank rows': block('', (size) => `a\n${' \n'.repeat(size)}└── b`),
  'a path of slashes': block('paths', repeated('/', 'a')),
  'a path of escapes': block('paths', (size) => `"${'\\303'.repeat(size)}"`),
  'JSON comments that never close': block('json', repeated('/* ')),
  'JSON keys': block('jsonprop', (size) => `{${'a: 1, '.repeat(size)}}`),
};
