import { expect, test } from 'vitest';
import { selected } from '../support.js';

test.each([
  ['a.rs', 'let oven = heat();'],
  ['a.rs', 'let mut oven: Oven = heat();'],
  ['a.rs', 'let (dial, oven) = heat();'],
  ['a.rs', 'let Some(Room { oven, .. }) = heat() else { return };'],
  ['a.go', 'oven := heat()'],
  ['a.go', 'dial, oven := heat()'],
])('in %s, %s declares a variable of its function', (file, line) => {
  const source = `${file === 'a.go' ? 'func' : 'fn'} main() { ¶   ${line} ¶   bake(oven); ¶ }`;
  expect(selected(file, source, ['symbol', 'main.oven'])).toBe(line);
  expect(() => selected(file, source, ['symbol', 'main.Some'])).toThrow('has no symbol');
});
