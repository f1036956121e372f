import { isatty } from 'node:tty';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Colours text for standard output (1) or error (2) on a terminal. `NO_COLOR` and `FORCE_COLOR` overrule that. */
export function painter(descriptor: 1 | 2): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isForced = FORCE_COLOR ? !/^(?:0|false)$/.test(FORCE_COLOR) : undefined;
  const isOn = !NO_COLOR && (isForced ?? (isatty(descriptor) && TERM !== 'dumb'));
  return isOn ? (style, text) => `\x1b[${CODES[style]}m${text}\x1b[0m` : (_, text) => text;
}
