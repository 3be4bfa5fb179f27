import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import type { XmlDocument } from '../../data/define.js';
import { lineAt } from './syntax-error.js';

export interface DecodedXml {
  readonly text: string;
  readonly fault: XmlDocument['encodingFault'];
}

const DECLARED_ENCODING = /^<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)/;

/**
 * The text of an XML file in the encoding that it declares. Where that is wrong or unknown, the file is still read, as
 * UTF-8 if it can be and as Windows-1252 otherwise. `isUnicode` says that it was marked as Unicode, and is now UTF-8.
 */
export function decodeXml(bytes: Buffer, isUnicode: boolean): DecodedXml {
  const label = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1] ?? 'utf-8';
  const decoder = decoderFor(isUnicode ? 'utf-8' : label);
  // The declaration was readable byte by byte, so the file is not in UTF-16 whatever it says.
  if (!decoder || decoder.encoding.startsWith('utf-16')) {
    return { text: bestReading(bytes), fault: { kind: decoder ? 'mismatch' : 'unknown', line: 1 } };
  }
  if (decoder.encoding === 'utf-8' && isUtf8(bytes)) return { text: bytes.toString(), fault: null };
  const text = decodeWith(decoder, bytes);
  const undecodable = text.indexOf('\uFFFD');
  if (undecodable < 0) return { text, fault: null };
  const fault = { kind: 'mismatch', line: lineAt(text, undecodable) } as const;
  return { text: decoder.encoding === 'utf-8' || isUtf8(bytes) ? bestReading(bytes) : text, fault };
}

function decoderFor(label: string): TextDecoder | null {
  try {
    return new TextDecoder(label);
  } catch {
    return null;
  }
}

/** Line by line, since a file that several people edited may have both encodings. */
function bestReading(bytes: Buffer): string {
  const windows = new TextDecoder('windows-1252');
  return bytes.toString('latin1').replace(/[\x80-\xff][^\r\n]*/g, (stretch) => {
    const raw = Buffer.from(stretch, 'latin1');
    return isUtf8(raw) ? raw.toString() : decodeWith(windows, raw);
  });
}

/** Unless asked to stream, some releases of Node decode Windows-1252 as Latin-1, which loses its quotes and dashes. */
function decodeWith(decoder: TextDecoder, bytes: Buffer): string {
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
