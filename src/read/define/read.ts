import type { Define } from '../../data/define.js';
import { formatCount } from '../../data/wording.js';
import { firstBytes, openText, readBytes } from '../byte-stream.js';
import { LIMITS } from '../limits.js';
import { UnreadableFile, type InputFile } from '../reader.js';
import { decodeXml } from './decode.js';
import { NOT_DEFINE_FIX, parseDefine } from './parse.js';

const HEAD_BYTES = 1024;
const CHUNK_BYTES = 1024 * 1024;

/** Reads a define.xml of version 1.0, 2.0 or 2.1. Whatever is wrong within well-formed XML is left for rules to report. */
export async function readDefine(input: InputFile): Promise<Define> {
  if (input.sizeBytes > LIMITS.defineBytes) {
    throw new UnreadableFile(
      `It has ${formatCount(input.sizeBytes)} bytes, past the limit of ${formatCount(LIMITS.defineBytes)}.`,
      NOT_DEFINE_FIX,
    );
  }
  const head = await readBytes(input.path, 0, HEAD_BYTES);
  const { chunks, isUnicode } = openText(input.path, head, CHUNK_BYTES);
  const { text, fault } = decodeXml(await firstBytes(chunks, Infinity), isUnicode);
  if (!/^\s*</.test(text)) {
    throw new UnreadableFile(/\S/.test(text) ? 'It is not XML.' : 'It is empty.', NOT_DEFINE_FIX, 1);
  }
  return parseDefine(text, input.file, fault);
}
