import MarkdownIt from 'markdown-it';
import markdownItRuut from 'markdown-it-ruut';

const md = new MarkdownIt().use(markdownItRuut, { style: 'rounded' });
console.log(md.render('```ruut\nsrc (index.ts)\n```', { path: 'docs/page.md' }));
