import { InputError } from '@modlift/polynomial';
import { checkSize } from './size';

/**
 * The text of a file in UTF-8, UTF-16, UTF-32 or a Windows code page.
 * @throws InputError if it is too large, or no text.
 */
export function decode(input: string | Uint8Array, encoding?: string): string {
  checkSize(input.length);
  const text = typeof input === 'string' ? input : decodeBytes(input, encoding);
  if (text.includes('\0') || text.startsWith('%PDF-') || text.startsWith('{\\rtf')) {
    throw new InputError('encoding', 'this is not a text file: unpack it, or save it as plain text');
  }
  return text.replace(/^\ufeff+/, '');
}

function decodeBytes(bytes: Uint8Array, encoding?: string): string {
  const wide = wideEncoding(bytes);
  if (wide?.startsWith('utf-32')) return decodeUtf32(bytes, wide === 'utf-32le');
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const label = wide ?? (marked ? 'utf-8' : (encoding ?? xmlEncoding(bytes)));
  if (label !== undefined) return decodeAs(label, bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeWindows(bytes, false);
  }
}

/** By the byte-order mark, or else by where the zero bytes of ASCII characters are. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0) return 'utf-32be';
  if (c === 0 && d === 0 && (b === 0 || (a === 0xff && b === 0xfe))) return 'utf-32le';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 256);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 5 && zeros(1) > 4 * zeros(0)) return 'utf-16le';
  return zeros(0) > head.length / 5 && zeros(0) > 4 * zeros(1) ? 'utf-16be' : undefined;
}

function xmlEncoding(bytes: Uint8Array): string | undefined {
  const label = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  return label?.toLowerCase().startsWith('utf') ? undefined : label;
}

function decodeAs(label: string, bytes: Uint8Array): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw new InputError('encoding', `unknown encoding ${JSON.stringify(label)}: expected one such as windows-1252`);
  }
  return decoder.encoding === 'windows-1252' ? decodeWindows(bytes, true) : decoder.decode(bytes);
}

/** The signs of Windows-1252 where it is not Latin-1. Some versions of Node decode it as if it were. */
const windowsSigns: Record<string, string | undefined> = { '\x88': 'ˆ', '\x95': '•', '\x96': '–', '\x97': '—' };

/**
 * Code pages agree on little. Unless this one was named, only its mathematical signs are trusted: a letter here is `²`
 * or `−` elsewhere, so it becomes the replacement character, which is refused outside comments.
 */
function decodeWindows(bytes: Uint8Array, named: boolean): string {
  const untrusted = named ? /[\x80-\x9f]/g : /(?![\xa0²³¹µ·×÷])[\x80-\xff]/g;
  const page = String.fromCharCode(...Array(256).keys()).replace(untrusted, (sign) => windowsSigns[sign] ?? '\ufffd');
  return fromCodePoints(bytes.length, (index) => page.charCodeAt(bytes[index]));
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = fromCodePoints(bytes.length >> 2, (index) => {
    const code = view.getUint32(4 * index, littleEndian);
    return code > 0x10ffff ? 0 : code;
  });
  return text + (bytes.length % 4 === 0 ? '' : '\ufffd');
}

/** Goes by chunks, since a list with an entry for each character takes many times the memory of the text. */
function fromCodePoints(count: number, codeAt: (index: number) => number): string {
  const chunks: string[] = [];
  for (let index = 0; index < count; ) {
    const codes: number[] = [];
    while (index < count && codes.length < 8192) codes.push(codeAt(index++));
    chunks.push(String.fromCodePoint(...codes));
  }
  return chunks.join('');
}
