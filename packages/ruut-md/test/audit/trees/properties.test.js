import fs from 'node:fs';
import { parse, renderText } from '@ruut/core';
import fc from 'fast-check';
import { expand } from 'ruut-md';
import { expect, test } from 'vitest';
import { fence, project } from '../../../../../test/support/files.js';
import { seeded } from '../../../../../test/support/seeded.js';
import { repository, sources, to } from '../support.js';
import { fixed } from './support.js';

const STYLES = ['unicode', 'ascii', 'rounded', 'thick', 'double', 'dashed', 'compact', 'debug', 'fork', 'outline'];
const SIGNS = [
  ' # ',
  '  // ',
  ' <- ',
  ' ← ',
  ' → ',
  ' --> ',
  ' -- ',
  ' - ',
  ' — ',
  ' * ',
  ': ',
  '：',
  ' (',
  '（',
  '    ',
  ' ',
];
const FOLDERS = ['cart', 'till', 'my shop', '(group)', '[id]', '商店', 'v1.2'];
const FILES = ['a.ts', 'a.tsx', 'b.test.js', '01 - intro.md', 'photo (1).jpg', 'Rakefile', '__main__.py', 'é.txt'];
const WORDS = ['the entry', 'reads in/out', 'see a.ts', 'one, two', '入口', 'a <b> c'];

const paths = fc.uniqueArray(
  fc
    .tuple(fc.array(fc.constantFrom(...FOLDERS), { maxLength: 3 }), fc.constantFrom(...FILES))
    .map(([folders, file]) => [...folders, file].join('/')),
  { minLength: 3, maxLength: 14 },
);
const description = fc.tuple(fc.constantFrom(...SIGNS), fc.constantFrom(...WORDS)).map((parts) => parts.join(''));
const drawing = fc.record({
  files: paths,
  style: fc.constantFrom(...STYLES),
  slashes: fc.boolean(),
  icons: fc.boolean(),
  descriptions: fc.infiniteStream(fc.oneof(fc.constant(''), description)),
});

/** A tree of the files as a person might write it. Each node has its `path`. */
function treeOf({ files, slashes, icons, descriptions }) {
  const root = { label: 'shop/', path: '', children: [] };
  for (const file of files) {
    file.split('/').reduce((parent, name, index, names) => {
      const path = names.slice(0, index + 1).join('/');
      const known = parent.children.find((child) => child.path === path);
      if (known) return known;
      const [icon, slash] = path === file ? ['📜', ''] : ['📂 ', '/'];
      const label = (icons ? icon : '') + name + (slashes ? slash : '') + descriptions.next().value;
      parent.children.push({ label, path, children: [] });
      return parent.children.at(-1);
    }, root);
  }
  return root;
}

const outline = ({ label, children }, lead = '') =>
  [lead + label, ...children.map((child) => outline(child, `${lead}  `))].join('\n');
const draw = (tree, style) => (style === 'outline' ? outline(tree) : renderText(tree, { style }));
const metaOf = (style, more = '') => `ruut ${style === 'outline' ? 'outline' : 'tree'} verify=shop ${more}`;
const shopOf = (files) => project(Object.fromEntries(files.map((file) => [`shop/${file}`, ''])));
const errorsOf = async ({ path }, meta, text) => (await expand(fence(meta, text), { path: path('a.md') })).errors;

/** The rows of a block after `--fix`, which must leave nothing to do. */
async function fixedRows(shop, info, text) {
  shop.write({ 'README.md': fence(info, text) });
  return (await fixed(shop, 'README.md')).split('\n').slice(1, -2).join('\n');
}

test('a tree drawn from a folder verifies, in any style and with any descriptions', async () => {
  const verifies = fc.asyncProperty(drawing, async (drawn) => {
    const text = draw(treeOf(drawn), drawn.style);
    expect(await errorsOf(shopOf(drawn.files), metaOf(drawn.style, 'complete'), text)).toEqual([]);
  });
  await fc.assert(verifies, seeded(100));
});

test('after deletions, a fix gives the drawing of what is left, which verifies and needs no other', async () => {
  const mends = fc.asyncProperty(drawing, fc.array(fc.nat(), { minLength: 1, maxLength: 4 }), async (drawn, picks) => {
    const shop = shopOf(drawn.files);
    const tree = treeOf(drawn);
    for (const pick of picks) {
      const names = drawn.files[pick % drawn.files.length].split('/');
      fs.rmSync(shop.path(`shop/${names.slice(0, 1 + (pick % 4)).join('/')}`), { recursive: true, force: true });
    }
    const left = (node) => ({
      ...node,
      children: node.children.filter(({ path }) => fs.existsSync(shop.path(`shop/${path}`))).map(left),
    });

    const meta = metaOf(drawn.style);
    const text = await fixedRows(shop, meta, draw(tree, drawn.style));
    expect(text).toBe(draw(left(tree), drawn.style));
    expect(await errorsOf(shop, meta, text)).toEqual([]);
  });
  await fc.assert(mends, seeded(100));
});

test('after additions, a fix with complete verifies, and is drawn as its style would draw it', async () => {
  const completes = fc.asyncProperty(drawing, paths, async (drawn, more) => {
    fc.pre(drawn.style !== 'outline');
    const shop = shopOf([...drawn.files, ...more]);
    const meta = metaOf(drawn.style, 'complete');
    const tree = treeOf({ ...drawn, descriptions: fc.sample(fc.infiniteStream(fc.constant('  <- why')), 1)[0] });
    const before = draw(tree, drawn.style);
    const text = await fixedRows(shop, meta, before);

    const again = await expand(fence(`${meta} style=${drawn.style}`, text), { path: shop.path('a.md') });
    expect([again.errors, again.text]).toEqual([[], fence('text', text)]);
    const described = (rows) => rows.match(/[\p{L}\p{N}([_📂📜].*<- why/gu);
    expect(described(text)).toEqual(described(before));
  });
  await fc.assert(completes, seeded(100));
});

/** The path of each row that has a comment, by that comment. */
function described(nodes, folder = '') {
  return nodes.flatMap(({ label, comment, children = [] }) => {
    const path = folder + label.replace(/\/$/, '');
    return [...(comment ? [[comment, path]] : []), ...described(children, `${path}/`)];
  });
}

test('after any renames and moves, each file still has its own description, and a second fix changes nothing', async () => {
  const move = fc.tuple(
    fc.nat(),
    fc.nat(),
    fc.array(fc.constantFrom('cart', 'till', 'new'), { maxLength: 2 }),
    fc.boolean(),
  );
  const follows = fc.asyncProperty(drawing, fc.array(move, { minLength: 1, maxLength: 4 }), async (drawn, moves) => {
    const now = new Map(drawn.files.map((file, index) => [`file ${index}`, `shop/${file}`]));
    const shop = repository(sources(...now.values()));
    for (const [step, [pick, depth, folders, isRenamed]] of moves.entries()) {
      const names = [...now.values()][pick % now.size].split('/');
      const from = names.slice(0, 2 + (depth % (names.length - 1))).join('/');
      const target = ['shop', ...folders, isRenamed ? `name${step}` : from.split('/').at(-1)].join('/');
      if (target.startsWith(from) || fs.existsSync(shop.path(target))) continue;
      shop.commit({ [from]: to(target) });
      shop.git('clean', '-dfq');
      for (const [tag, path] of now)
        if (`${path}/`.startsWith(`${from}/`)) now.set(tag, target + path.slice(from.length));
    }
    // A row whose name is in use again is not stale, so nothing tells that it means something else now.
    fc.pre(
      drawn.files.every((file, index) =>
        [undefined, `file ${index}`].includes([...now].find(([, path]) => path === `shop/${file}`)?.[0]),
      ),
    );

    const tagged = ({ label, path, children }) => ({
      label: drawn.files.includes(path) ? `${label}  # file ${drawn.files.indexOf(path)}` : label,
      children: children.map(tagged),
    });
    const plain = { ...drawn, icons: false, descriptions: fc.sample(fc.infiniteStream(fc.constant('')), 1)[0] };
    const meta = metaOf(drawn.style);
    const text = await fixedRows(shop, meta, draw(tagged(treeOf(plain)), drawn.style));
    expect(new Map(described(parse(text, { format: drawn.style === 'outline' ? 'outline' : 'tree' }))), text).toEqual(
      now,
    );
  });
  await fc.assert(follows, seeded(30));
});
