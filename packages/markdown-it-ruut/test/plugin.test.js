import MarkdownIt14 from 'markdown-it';
import MarkdownIt15 from 'markdown-it-15';
import markdownItRuut from 'markdown-it-ruut';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fence, project } from '../../../test/support/files.js';

describe.each([
  [14, MarkdownIt14],
  [15, MarkdownIt15],
])('markdown-it %i', (_, MarkdownIt) => {
  const render = (text, options, env) => new MarkdownIt().use(markdownItRuut, options).render(text, env);

  test("hands the tree and the host's words to the highlighter", () => {
    const seen = [];
    const highlight = (...args) => seen.push(args) && '';
    new MarkdownIt({ highlight })
      .use(markdownItRuut)
      .render(fence('ruut template="[{id}]" [Tab]', '{id: 1}') + fence('ruut', 'a (**b**)'));
    expect(seen).toEqual([
      ['[1]\n', 'text', '[Tab]'],
      ['a\n└── b\n', 'text', '{2}'],
    ]);
  });

  test('places an error in the given text, if the saved page does not have its block', () => {
    const path = project({ 'page.md': 'Saved\n' }).path('page.md');
    expect(() => render(`Text\n\n${fence('ruut', 'a (')}`, {}, { path })).toThrow(
      expect.objectContaining({ file: path, line: 4, column: 3 }),
    );
  });

  test('throws an error with its place', () => {
    expect(() => render(`Text\n\n${fence('ruut', 'a (')}`)).toThrow(
      expect.objectContaining({ code: 'syntax', line: 4, column: 3 }),
    );
  });

  test('counts the front matter that a host has cut off', () => {
    const body = fence('ruut', 'a (');
    const path = project({ 'page.md': `---\r\na: 1\r\n---\r\n${body}` }).path('page.md');
    expect(() => render(body, {}, { path })).toThrow('page.md:5:3: ');
  });

  test("with onError: 'warn', warns and keeps the block", () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    onTestFinished(() => warn.mockRestore());
    expect(render(fence('ruut', 'a ('), { onError: 'warn' })).toBe(
      '<pre><code class="language-ruut">a (\n</code></pre>\n',
    );
    expect(warn.mock.calls).toEqual([[expect.stringContaining('2:3: warning: this "(" is never closed')]]);
  });

  test('keeps the ids of icons apart on a page', () => {
    const ids = render(fence('ruut output=html', 'a').repeat(2)).match(/ id="[^"]*"/g);
    expect(new Set(ids).size).toBe(2);
  });

  test("hands a sample and the host's words to the highlighter, and reports its file", () => {
    const { path } = project({ 'a.ts': 'one();\r\ntwo();\r\n' });
    const env = { path: path('page.md'), includes: [] };
    const seen = [];
    const highlight = (...args) => seen.push(args) && '';
    new MarkdownIt({ highlight })
      .use(markdownItRuut, { samples: true })
      .render(fence('ts [A tab] file=a.ts {1}', 'old();') + fence('ts{1} file=a.ts#L2'), env);
    expect(seen).toEqual([
      ['one();\ntwo();\n', 'ts', '[A tab] {1}'],
      ['two();\n', 'ts{1}', ''],
    ]);
    expect(env.includes).toEqual([path('a.ts')]);
  });

  test.each([
    ['while samples are off', {}, 'samples are off'],
    ["with onError: 'warn'", { samples: true, onError: 'warn' }, 'gone.ts'],
  ])('%s, warns of a sample that it does not fill', (_, options, message) => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    onTestFinished(() => warn.mockRestore());
    expect(render(fence('ts file=gone.ts symbol=a'), options)).toBe('<pre><code class="language-ts"></code></pre>\n');
    expect(warn.mock.calls).toEqual([[expect.stringMatching(`1:7: warning: .*${message}`)]]);
  });

  test('reports what it read', () => {
    const { path } = project({ 'tree.ruut': 'a' });
    const env = { path: path('page.md'), includes: [] };
    render(fence('ruut file=tree.ruut'), {}, env);
    expect([env.includes, [...env.ruutDependencies.files]]).toEqual([[path('tree.ruut')], [path('tree.ruut')]]);
  });
});
