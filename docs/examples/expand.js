import { relative } from 'node:path';
import { expand } from 'ruut-md';

const { text, errors, files } = await expand('include::app/src/index.ts[]', { path: 'examples/page.md' });
console.log({ text, errors, files: files.map((file) => relative('', file)) });
