import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';
import { RuutError } from '../error.ts';
import { withoutBom } from '../lines.ts';
import { displayPath } from './report.ts';

/**
 * Node's `Buffer`, or `Uint8Array` in a program without `@types/node`. Exported types must not name `Buffer` itself.
 */
export type Bytes = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer B } }
  ? B
  : Uint8Array;

/** A text and how its bytes were written, so that it can be written the same way again. */
export interface Decoded {
  /** Without its byte order mark. */
  text: string;
  encoding: string;
  bom: boolean;
}

/**
 * Decodes bytes as UTF-8 or UTF-16, or else as `fallback`. An invalid byte is an error, and never becomes U+FFFD.
 *
 * @param file is the path to show in an error.
 */
export function decode(bytes: Bytes, file: string, fallback?: string): Decoded {
  const encoding = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : fallback);
  const text = encoding === undefined ? undefined : decodeAs(bytes, encoding);
  if (text === undefined ? !encoding && bytes.includes(0) : text.includes('\0')) {
    throw new RuutError(
      'encoding',
      `${displayPath(file)} is binary, or in UTF-32; only text in UTF-8, UTF-16 or an --encoding is read`,
    );
  }
  if (encoding === undefined || text === undefined) {
    const problem = encoding
      ? `is not valid ${encoding}`
      : `is not UTF-8 or UTF-16 (see its line ${firstBadLine(bytes)})`;
    throw new RuutError(
      'encoding',
      `${displayPath(file)} ${problem}; save it as UTF-8, or name its encoding, as in --encoding windows-1252`,
    );
  }
  const content = withoutBom(text);
  return { text: content, encoding, bom: content.length < text.length };
}

function decodeAs(bytes: Buffer, encoding: string): string | undefined {
  if (encoding === 'utf-8') return isUtf8(bytes) ? bytes.toString() : undefined;
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    if (bytes.length % 2 === 1) return undefined;
    const text = (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    return text.isWellFormed() ? text : undefined;
  }
  const text = iconv().decode(bytes, encoding, { stripBOM: false });
  return text.includes('\ufffd') ? undefined : text;
}

/** UTF-16 shows by its byte order mark, or by the zero in every other byte of spaces and Latin letters. */
function utf16Order(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 === 1 || !bytes.includes(0)) return undefined;
  const sample = bytes.subarray(0, 4096);
  return ['utf-16le', 'utf-16be'].find((order) => {
    const text = (order === 'utf-16be' ? Buffer.from(sample).swap16() : sample).toString('utf16le');
    const plain = text.match(/[\t\n\r -~]/g)?.length ?? 0;
    return plain * 3 >= text.length && !/[^\P{Cc}\t\n\r\f]/u.test(text);
  });
}

function firstBadLine(bytes: Buffer): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

/** Loaded on demand: most runs never meet a legacy encoding. */
function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite');
}
