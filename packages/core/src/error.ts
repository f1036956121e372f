export type ErrorCode =
  | 'option'
  | 'template'
  | 'syntax'
  | 'empty'
  | 'ambiguous'
  | 'missing'
  | 'cycle'
  | 'limit'
  | 'encoding'
  | 'file'
  | 'outside-root'
  | 'marker'
  | 'exec'
  | 'usage';

/** Where a problem is. Lines and columns count from 1. */
export interface Place {
  file?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
  /** The text of that line. */
  excerpt?: string | undefined;
}

/** A problem with the input. Any other error is a bug of ours. */
export class RuutError extends Error implements Place {
  override name = 'RuutError';
  code: ErrorCode;
  file: string | undefined;
  line: number | undefined;
  column: number | undefined;
  excerpt: string | undefined;

  constructor(code: ErrorCode, message: string, place: Place = {}) {
    super(message);
    this.code = code;
    this.file = place.file;
    this.line = place.line;
    this.column = place.column;
    this.excerpt = place.excerpt;
  }
}

/** Gives an error the place of whatever led to it, unless it has its own. Rethrows bugs. */
export function placed(error: unknown, place: () => Place): RuutError {
  if (!(error instanceof RuutError)) throw error;
  return error.line === undefined ? new RuutError(error.code, error.message, place()) : error;
}

/** The result of some work, or undefined if its input is refused, as an unreadable file is. Rethrows bugs. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RuutError) return undefined;
    throw error;
  }
}

/** Puts a user's text in quotes for a message, shortened and without control characters. */
export function quote(text: string): string {
  return `"${printable(text.length > 200 ? `${text.slice(0, 200)}…` : text)}"`;
}

/** Control characters could drive the terminal that shows the message. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => (character === '\t' ? ' ' : '\ufffd'));
}
