import type { TreeOptions } from '@ruut/core';
import { type OptionName, optionFromText } from '@ruut/core/internal';

/** Apart from the flags, as it needs `json5` and most runs do not. A repeated `--ignore` adds up. */
export function treeOptions(typed: [OptionName, string | undefined][]): TreeOptions {
  const options: Record<string, unknown> = {};
  for (const [name, text] of typed) {
    const value = optionFromText(name, text);
    options[name] = name === 'ignore' && options.ignore ? `${options.ignore},${value}` : value;
  }
  return options;
}
