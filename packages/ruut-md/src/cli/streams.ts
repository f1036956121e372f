import { writeSync } from 'node:fs';
import { fileError } from '@ruut/core/internal/disk';
import { checkLimit } from '@ruut/core/internal/errors';

/** A long text is encoded in pieces of about this length, so that it is never in memory twice. */
const PIECE = 2 ** 18;

/**
 * The descriptors for which a direct write has failed because the pipe was full. The rest of that text waits in Node's
 * stream, so all later text must go there too, to stay in order.
 */
const streamed = new Set<number>();

/** Writes to standard output (1) or error (2). A reader that has gone, as after `| head`, is no error. */
export function print(descriptor: 1 | 2, data: string | Buffer): void {
  for (let start = 0, end = 0; start < data.length; start = end) {
    end = data.indexOf('\n', start + PIECE) + 1 || data.length;
    send(descriptor, typeof data === 'string' ? Buffer.from(data.slice(start, end)) : data.subarray(start, end));
  }
}

function send(descriptor: 1 | 2, bytes: Buffer): void {
  let written = 0;
  try {
    // Setting up `process.stdout` costs a tenth of a short run, so it is avoided. A Windows console needs it for
    // Unicode.
    if (process.platform !== 'win32' && !streamed.has(descriptor))
      while (written < bytes.length) written += writeSync(descriptor, bytes, written);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE' || (descriptor === 2 && code !== 'EAGAIN')) return;
    if (code !== 'EAGAIN') throw fileError(error, 'write', 'the output');
  }
  if (written === bytes.length) return;
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  if (!streamed.has(descriptor)) stream.on('error', () => {});
  streamed.add(descriptor);
  stream.write(bytes.subarray(written));
}

/** All of standard input, unless that is a terminal and nobody asked for it. */
export async function readStandardInput(evenFromTerminal: boolean): Promise<Buffer | undefined> {
  if (process.stdin.isTTY && !evenFromTerminal) return undefined;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin) {
      size += chunk.length;
      checkLimit('source', size);
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError(error, 'read', '<stdin>');
  }
  return Buffer.concat(chunks);
}
