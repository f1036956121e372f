import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fence, lines } from '../support/files.js';

const LIST = `- .github/
  - workflows/
    - ci.yml runs the tests on each push
- public/
  - favicon.svg
  - robots.txt
- src/ the code, as [the guide](https://example.com/guide) lays it out
  - components/
    - **Header.astro** an **important** file
    - Button.tsx
    - Card.vue
    - …
  - content/
    - index.mdx the home page. Its \`title\` is shown in the tab of the browser, in the sidebar and in search results
    - guide.md
  - lib/
    - api.ts wraps \`fetch\`; see [the reference](https://example.com/api)
    - legacy.js
    - build.py
  - styles.css
- .gitignore
- astro.config.mjs
- Dockerfile
- netlify.toml
- package.json scripts and dependencies
- pnpm-lock.yaml
- README.md
- tsconfig.json`;

/** One list, drawn by Starlight's own component and by us. */
export const fileTreePage = lines(
  '---\ntitle: FileTree\n---\n',
  "import { FileTree } from '@astrojs/starlight/components';\n",
  `<FileTree>\n\n${LIST}\n\n</FileTree>\n`,
  fence('ruut output=html comments=markdown', LIST),
);

export function fileTreeTests(state) {
  test('a list for FileTree shows the same comments and highlight, in fewer bytes', async () => {
    const { page } = await state.open('/file-tree');
    const [theirs, ours] = [page.locator('starlight-file-tree'), page.locator('figure.ruut')];
    const texts = async (tree, selector) => (await tree.locator(selector).allTextContents()).map((text) => text.trim());
    expect(await ours.locator('.ruut-name').count()).toBe(28);
    expect(await texts(ours, '.ruut-comment')).toEqual(await texts(theirs, '.comment'));
    expect(await texts(ours, 'mark')).toEqual(await texts(theirs, '.highlight'));

    const bytes = async (tree) => gzipSync(await tree.innerHTML()).length;
    expect(await bytes(ours)).toBeLessThan(await bytes(theirs));
  });
}
