import { withRuut } from 'remark-ruut/next';
import { expect, test } from 'vitest';

const configFor = (phase) => ({ distDir: phase, turbopack: { rules: { '*.mdx': { loaders: ['mdx-loader'] } } } });

test.each([
  ['an object', configFor('build')],
  ['a promise', Promise.resolve(configFor('build'))],
  ['a function', configFor],
  ['an async function', async (phase, { defaultConfig }) => ({ ...defaultConfig, ...configFor(phase) })],
])('a config that is %s keeps its settings, and gets the loader', async (_, given) => {
  const exported = withRuut(given);
  expect(exported.constructor === Promise).toBe(given.constructor === Promise);
  const config = await (typeof given === 'function' ? exported('build', { defaultConfig: {} }) : exported);
  expect(config.distDir).toBe('build');
  expect(config.turbopack.rules['*.mdx'].loaders).toMatchObject(['mdx-loader', { loader: 'remark-ruut/loader' }]);
  expect(config.webpack({ module: { rules: [] } }).module.rules).toMatchObject([{ loader: 'remark-ruut/loader' }]);
});

test('of several rules for one glob, only the one that compiles MDX gets the loader', () => {
  const rules = { '*.md': [{ loaders: ['raw-loader'] }, { loaders: [{ loader: 'mdx-loader' }] }] };
  expect(withRuut({ turbopack: { rules } }).turbopack.rules['*.md']).toMatchObject([
    { loaders: ['raw-loader'] },
    { loaders: [{ loader: 'mdx-loader' }, { loader: 'remark-ruut/loader' }] },
  ]);
});
