import { expect, test } from 'vitest';
import { lines } from '../../../../../test/support/files.js';
import { repository, sources, to } from '../support.js';

/** Enough text for git to follow a page whose links have changed. */
const page = (text) => `${text}\n\n${sources('the page')['the page'].repeat(4)}`;

test('a link of a moved page means the file beside its old place, whatever the new folder has or had', () => {
  const { fixed } = repository(
    {
      ...sources('docs/setup.md', 'docs/pan.md', 'ops/setup.md', 'ops/pan.md'),
      'docs/a.md': page('[S](setup.md) [P](pan.md)'),
    },
    { 'ops/setup.md': to('ops/deploy.md') },
    { 'docs/a.md': to('ops/a.md') },
  );
  expect(fixed('ops/a.md', '--paths')).toBe(page('[S](../docs/setup.md) [P](../docs/pan.md)'));
});

test('a link of a moved page is right if its file came with the page, or was written after the move', () => {
  const { audit } = repository(
    { ...sources('LICENSE', 'core/notes.md', 'notes.md'), 'guide.md': page('[L](LICENSE) [Here](./)') },
    { 'guide.md': to('core/guide.md'), 'core/LICENSE': 'Another licence.\n' },
    { 'core/guide.md': page('[L](LICENSE) [Here](./) [N](notes.md)') },
  );
  expect(audit('--paths')).toMatchObject({ status: 0, stdout: '' });
});

test('links to renumbered chapters each follow their own, and only once', () => {
  const { fixed } = repository(
    {
      ...sources('ch1.md', 'ch2.md'),
      'README.md': lines('[Clay](ch1.md) [Glaze](ch2.md)', '', '- [ch1.md](ch1.md)', '- [ch2.md](ch2.md)'),
    },
    { 'ch2.md': to('ch3.md'), 'ch1.md': to('ch2.md') },
  );
  expect(fixed('README.md', '--paths')).toBe(
    lines('[Clay](ch2.md) [Glaze](ch3.md)', '', '- [ch2.md](ch2.md)', '- [ch3.md](ch3.md)'),
  );
});

test('a link follows the file that had its name when it was written, and not the last one', () => {
  const { fixed } = repository(
    { ...sources('a.js'), 'README.md': '[First](a.js)\n' },
    { 'a.js': to('first.js') },
    { 'a.js': sources('another').another, 'README.md': 'See the [first](a.js).\n' },
    { 'a.js': to('second.js') },
  );
  expect(fixed('README.md', '--paths')).toBe('See the [first](first.js).\n');
});

test('what was written after its path had gone is a finding in a link, but not in inline code', () => {
  const { fixed } = repository(
    sources('.tool/skills/a.txt'),
    { '.tool/skills': to('skills') },
    { 'README.md': 'We copy [these](.tool/skills) to your `.tool/skills/`.\n' },
  );
  expect(fixed('README.md', '--paths')).toBe('We copy [these](skills) to your `.tool/skills/`.\n');
});

test('inline code with ./ starts at one place', () => {
  const { fixed } = repository(
    { ...sources('bin/up.sh'), 'README.md': '`./bin/up.sh`\n\n`bin/up.sh`\n' },
    { bin: to('app/bin') },
  );
  expect(fixed('README.md', '--paths')).toBe('`./app/bin/up.sh`\n\n`bin/up.sh`\n');
});

test("a template's links start at its output", () => {
  const config = { 'ruut.config.json': '{ "templates": { "docs/T.md": "README.md" } }' };
  const { fixed } = repository(
    { ...config, ...sources('src/a.js'), 'docs/T.md': '[A](src/a.js)\n' },
    { 'src/a.js': to('src/b.js') },
  );
  expect(fixed('docs/T.md', '--paths')).toBe('[A](src/b.js)\n');
});

test('a live link stays if its page was edited in the commit that renumbered the files', () => {
  const { audit } = repository(
    { ...sources('fig1.svg', 'fig2.svg'), 'README.md': '![Clay](fig1.svg) ![Glaze](fig2.svg)\n' },
    {
      'fig2.svg': to('fig3.svg'),
      'fig1.svg': to('fig2.svg'),
      'README.md': '![The clay](fig2.svg)\n\n![The glaze](fig3.svg)\n',
    },
  );
  expect(audit('--paths')).toMatchObject({ status: 0, stdout: '' });
});

test('a link means the copy of a picture that came with its page, through later renames of both', () => {
  const { fixed } = repository(
    { ...sources('old/a.png', 'old/b.png'), 'old/one.md': page('![](a.png) ![](b.png)') },
    { 'old/one.md': to('new/one.md'), 'new/a.png': sources('old/a.png')['old/a.png'], 'new/b.png': 'Redrawn.' },
    { 'new/one.md': to('new/two.md'), 'new/a.png': to('new/c.png') },
  );
  expect(fixed('new/two.md', '--paths')).toBe(page('![](c.png) ![](b.png)'));
});

test('a reference does not take the age of an equal one in another line, not even once that is mended', () => {
  const ours = (path) => `Ours are in \`${path}\`.\n`;
  const yours = '\nWe install it as your `.tool/skills/a.txt`.\n';
  const { fixed } = repository(
    { ...sources('.tool/skills/a.txt'), 'README.md': ours('.tool/skills/a.txt') },
    { '.tool/skills': to('skills') },
    { 'README.md': ours('.tool/skills/a.txt') + yours },
  );
  expect(fixed('README.md', '--paths')).toBe(ours('skills/a.txt') + yours);
});

test('a live link stays if a new file replaced the one that was renumbered', () => {
  const { audit } = repository(
    { ...sources('logo1.svg'), 'README.md': '![](logo1.svg)\n' },
    { 'logo2.svg': sources('logo1.svg')['logo1.svg'], 'logo1.svg': 'Redrawn.' },
  );
  expect(audit('--paths')).toMatchObject({ status: 0, stdout: '' });
});
