import { expect, test } from 'vitest';
import { selected } from '../support.js';

const MANIFEST = [
  'top.a = 1 ¶ [deps] ¶ # Logs. ¶ log = "0.4" # Old. ¶ serde = { features = [ ¶   "[x]", ¶ ] } ¶ ¶ # About the first.',
  '[[bin]] ¶ name = "a" ¶ [[bin]] ¶ name = """ ¶ [b] ¶ """ ¶ [deps."c.d"] ¶ e = 1',
].join(' ¶ ');

test.each([
  [['top'], 'top.a = 1'],
  [['deps.log'], '# Logs. ¶ log = "0.4" # Old.'],
  [['log', true], '"0.4"'],
  [['serde.features.0'], '"[x]"'],
  [['bin.0'], '# About the first. ¶ [[bin]] ¶ name = "a"'],
  [['bin.1', true], 'name = """ ¶ [b] ¶ """'],
  [['deps.c.d'], '[deps."c.d"] ¶ e = 1'],
  [
    ['deps'],
    '[deps] ¶ # Logs. ¶ log = "0.4" # Old. ¶ serde = { features = [ ¶   "[x]", ¶ ] } ¶ ¶ [deps."c.d"] ¶ e = 1',
  ],
])('%j', (args, rows) => expect(selected('a.toml', MANIFEST, ['symbol', ...args])).toBe(rows));

test('a key of several tables is ambiguous', () =>
  expect(() => selected('a.toml', MANIFEST, ['symbol', 'name'])).toThrow('use one of bin.0.name, bin.1.name'));

test('a file that is not TOML is an error at its line', () =>
  expect(() => selected('a.toml', 'a = 1 ¶ b = = 2', ['symbol', 'a'])).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringContaining('not valid TOML') }),
  ));
