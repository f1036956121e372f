export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** About 700 bytes of prose and lists. */
export const section = (index) => `## Section ${index}

${'Prose with *emphasis*, `code` and a [link](https://example.com), as a manual has it. '.repeat(4)}

- A first item, with **bold** words
  - A nested item that goes on for a little while
  - Another nested item
- A second item

1. A step that tells the reader what to do next
2. A step with \`an argument\`
   and a second line

> A quoted remark.

`;

/** A tree in which each parent has 8 children. */
export function treeOf(size) {
  const nodes = times(size, (index) => ({ label: `n${index}` }));
  for (let index = 1; index < size; index++) {
    const parent = nodes[(index - 1) >> 3];
    parent.children ??= [];
    parent.children.push(nodes[index]);
  }
  return nodes[0];
}

const list = (node, write, separator) => node.children?.map(write).join(separator) ?? '';
const parens = (node) => node.label + (node.children ? ` (${list(node, parens, ', ')})` : '');
const json = (node) => `"${node.label}": {${list(node, json, ', ')}}`;
const jsonprop = (node) => `{name: '${node.label}', children: [${list(node, jsonprop, ', ')}]}`;
const outline = (node, lead) => `${lead}${node.label}\n${list(node, (child) => outline(child, `${lead}  `), '')}`;
const paths = (node, base) =>
  `${base}${node.label}\n${list(node, (child) => paths(child, `${base}${node.label}/`), '')}`;

/** A tree, written in each format. `json` is plain JSON, and `jsonprop` is JSON5. */
export const WRITERS = {
  parens,
  json: (root) => `{${json(root)}}`,
  jsonprop,
  outline: (root) => outline(root, ''),
  tree: (root) => outline(root, '').replace(/^( *) {2}(?=n)/gm, (_, lead) => `${'│   '.repeat(lead.length / 2)}├── `),
  paths: (root) => paths(root, ''),
};
