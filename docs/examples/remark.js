import remarkParse from 'remark-parse';
import remarkRuut from 'remark-ruut';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';

const processor = unified().use(remarkParse).use(remarkRuut, { style: 'rounded' }).use(remarkStringify);
console.log(String(await processor.process('```ruut\nsrc (index.ts)\n```')));
