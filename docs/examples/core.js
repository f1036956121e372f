import { fromObjects, parse, prettify, renderText } from '@ruut/core';

console.log(prettify('a (b, c)', { style: 'rounded' }));
console.log(JSON.stringify(parse('a (**b**)')));

const menu = { text: 'File', items: ['Open', { text: 'Recent', items: ['notes.md'] }] };
const line = ({ guides, connector, node, depth }) => `${guides}${connector}${node.label} (${depth})`;
console.log(renderText(fromObjects(menu, { label: 'text', children: 'items' }), { line }));
