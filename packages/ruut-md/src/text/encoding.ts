import { createRequire } from 'node:module';
import { RuutError } from '@ruut/core';
import { decode } from '@ruut/core/internal/disk';
import { quote } from '@ruut/core/internal/errors';
import type { Decoded } from '@ruut/core/node';
import type * as Iconv from 'iconv-lite';

/** Turns a text back into bytes, in the encoding that it was read in. */
export function encode({ text, encoding, bom }: Decoded): Buffer {
  const whole = bom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return Buffer.from(whole);
  if (encoding === 'utf-16le') return Buffer.from(whole, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf16le').swap16();

  const fits = (part: string): boolean =>
    iconv().decode(iconv().encode(part, encoding), encoding, { stripBOM: false }) === part;
  if (fits(whole)) return iconv().encode(whole, encoding);
  const unfit = [...new Set(whole)].find((character) => !fits(character)) ?? '';
  throw new RuutError('encoding', `${encoding} has no ${quote(unfit)}; save the document as UTF-8`);
}

/** Throws unless a name that the user typed is that of a text encoding. */
export function checkEncoding(name: string): void {
  if (!iconv().encodingExists(name) || /^(?:base64|hex)$/i.test(name)) {
    throw new RuutError(
      'usage',
      `unknown encoding ${quote(name)}; use a name such as windows-1252, cp437 or shift_jis`,
    );
  }
}

/** Loaded on demand, as most runs never meet a legacy encoding. */
function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite');
}

/** The text of an existing output file, with its byte order mark. It is only compared, so bad bytes are no error. */
export function storedText(bytes: Buffer | string, encoding: string | undefined): string {
  if (typeof bytes === 'string') return bytes;
  try {
    const { text, bom } = decode(bytes, '', encoding);
    return bom ? `\ufeff${text}` : text;
  } catch {
    return bytes.toString();
  }
}
