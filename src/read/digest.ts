import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';

const CHUNK_BYTES = 2 * 1024 * 1024;

/** The hash of a file, in hexadecimal. Git hashes a `header` before the content. */
export async function digestFile(path: string, algorithm = 'sha256', header = ''): Promise<string> {
  const hash = createHash(algorithm).update(header);
  await pipeline(createReadStream(path, { highWaterMark: CHUNK_BYTES }), hash);
  return hash.digest('hex');
}

export async function haveSameBytes(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([stat(a, { bigint: true }), stat(b, { bigint: true })]);
  if (first.size !== second.size) return false;
  if (first.ino !== 0n && first.ino === second.ino && first.dev === second.dev) return true;
  const size = Math.min(Number(first.size), CHUNK_BYTES);
  const [x, y] = [Buffer.allocUnsafe(size), Buffer.allocUnsafe(size)];
  const left = await open(a);
  try {
    const right = await open(b);
    try {
      for (;;) {
        const [{ bytesRead: m }, { bytesRead: n }] = await Promise.all([left.read(x), right.read(y)]);
        if (!x.subarray(0, m).equals(y.subarray(0, n))) return false;
        if (m === 0) return true;
      }
    } finally {
      await right.close();
    }
  } finally {
    await left.close();
  }
}
