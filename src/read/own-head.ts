import { readBytes } from './byte-stream.js';
import { UnreadableFile, type InputFile } from './reader.js';
import { describeForeignFile, SIGNATURE_BYTES } from './signature.js';

type Format = 'CSV' | 'Dataset-JSON' | 'Parquet';

const STARTS: readonly { format: Format | 'XPT'; start: RegExp; extension: string }[] = [
  { format: 'XPT', start: /^HEADER RECORD\*{7}LIB/, extension: '.xpt' },
  { format: 'Parquet', start: /^PAR1[^\w,;\t]/, extension: '.parquet' },
  { format: 'Dataset-JSON', start: /^\s*\{\s*"/, extension: '.json' },
];

/** A file's first bytes. Rejects where they show it to be something other than its extension says. */
export async function readOwnHead(
  input: InputFile,
  format: Format,
  isOwn: (head: Buffer) => boolean = () => false,
): Promise<Buffer> {
  const head = await readBytes(input.path, 0, SIGNATURE_BYTES);
  if (isOwn(head)) return head;
  const foreign = describeForeignFile(head);
  if (foreign) throw foreign;
  const found = STARTS.find(({ start }) => start.test(head.toString('latin1')));
  if (!found || found.format === format) return head;
  throw new UnreadableFile(`The file is ${found.format}, not ${format}.`, `Give it the extension ${found.extension}.`);
}
