import { describe, expect, test } from 'vitest';
import { expanded } from './support.js';

describe('links', () => {
  // `@` stands where the folder of the included file is to be put.
  test.each([
    ['inline math', '$a[i](t)$ and [x](@y.md)'],
    ['display math', '$$\na[i](t)\n\nb[j](u)\n$$\n\n$$c[k](v)$$ [x](@y.md)'],
    ['prices', 'From $5 [a](@a.md) to $6, or [$x](@x.md) and [$y](@y.md)'],
    ['the later blocks of a footnote', 'a[^1]\n\n[^1]: [b](@b.md)\nlazy\n\n    [c](@c.md)\n\n        [code](d.md)'],
    ['an admonition', '!!! note\n\n    ![a](@a.png)\n\ntext\n\n    [code](b.md)'],
  ])('are told from what is none in %s', async (_, text) => {
    const files = { 'd/p.md': text.replaceAll('@', '') };
    expect(await expanded('include::d/p.md[]', files)).toBe(text.replaceAll('@', 'd/'));
  });
});
