import { isUtf8 } from 'node:buffer';

/** The byte order of UTF-16 text, from its mark or else from the zero half of its first two characters. */
export function utf16Order(bytes: Uint8Array): 'little' | 'big' | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'little';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'big';
  return undefined;
}

/** Reads UTF-16, UTF-8 or, failing those, Latin-1. A byte-order mark is dropped. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const order = utf16Order(bytes);
  if (order !== undefined) {
    const units = Buffer.from(buffer.subarray(0, buffer.length & ~1));
    return (order === 'big' ? units.swap16() : units).toString('utf16le').replace(/^\ufeff/, '');
  }
  const body = buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf ? buffer.subarray(3) : buffer;
  return body.toString(isUtf8(body) ? 'utf8' : 'latin1');
}

/** Preprocessed text holds one byte in each character, which keeps string literals exact. This makes it readable. */
export function decodeBytes(bytes: string): string {
  return /[\x80-\xff]/.test(bytes) ? decodeText(Buffer.from(bytes, 'latin1')) : bytes;
}

/** The inverse of `decodeBytes`, in UTF-8. */
export function encodeBytes(text: string): string {
  return Buffer.from(text, 'utf8').toString('latin1');
}
