import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';

export type Chunks = AsyncIterable<Buffer>;

const CHUNK_BYTES = 256 * 1024;

/** Up to `length` bytes of a file. */
export async function readBytes(path: string, start: number, length: number): Promise<Buffer> {
  const handle = await open(path);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafeSlow(length), 0, length, start);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}

/** The file is opened only when the first chunk is asked for. */
export async function* fileChunks(path: string, chunkBytes = CHUNK_BYTES, start = 0): Chunks {
  const chunks: Chunks = createReadStream(path, { highWaterMark: chunkBytes, start });
  yield* chunks;
}

export interface TextFile {
  /** Without any byte order mark, and in UTF-8 where the file is in UTF-16. */
  readonly chunks: Chunks;
  /** Whether the file says of itself that it is Unicode, which then beats any `encoding` setting. */
  readonly isUnicode: boolean;
}

/** Opens a file of text whose first bytes are `head`. */
export function openText(path: string, head: Buffer, chunkBytes?: number): TextFile {
  const utf16 = utf16Order(head);
  if (utf16) return { chunks: toUtf8(fileChunks(path, chunkBytes), utf16), isUnicode: true };
  const hasMark = head.toString('hex', 0, 3) === 'efbbbf';
  return { chunks: fileChunks(path, chunkBytes, hasMark ? 3 : 0), isUnicode: hasMark };
}

/** By the byte order mark or, without one, by the zero bytes of two ASCII characters. */
function utf16Order(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const start = head.toString('hex', 0, 4);
  if (/^(?:fffe(?!0000)|(?:[0-7].(?<!00)00){2})/.test(start)) return 'utf-16le';
  return /^(?:feff|(?:00[0-7].(?<!00)){2})/.test(start) ? 'utf-16be' : undefined;
}

async function* toUtf8(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}

/** The first `length` bytes of a stream, or all that it has. */
export async function firstBytes(chunks: Chunks, length: number): Promise<Buffer> {
  const parts: Buffer[] = [];
  let total = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((total += chunk.length) >= length) break;
  }
  return Buffer.concat(parts, Math.min(total, length));
}
