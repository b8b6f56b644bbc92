/** Windows-1252 differs from Latin-1 in the bytes 0x80 to 0x9f alone. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const UNITS_IN_A_CHUNK = 8192;
const SAMPLE_LENGTH = 4096;

export function fromUnits(units: Uint16Array): string {
  const chunks: string[] = [];
  for (let start = 0; start < units.length; start += UNITS_IN_A_CHUNK)
    chunks.push(Reflect.apply(String.fromCharCode, undefined, units.subarray(start, start + UNITS_IN_A_CHUNK)));
  return chunks.join('');
}

function utf16(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(Math.ceil(bytes.length / 2));
  for (let i = 0; i < units.length; i++)
    units[i] = 2 * i + 1 < bytes.length ? view.getUint16(2 * i, littleEndian) : 0xfffd;
  return fromUnits(units);
}

/** Browsers and Node both have it, but the types of the language alone do not. */
declare const TextDecoder: new (
  encoding: 'utf-8',
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** Drops a byte order mark. Ill-formed bytes throw if `fatal`, and otherwise become U+FFFD. */
const utf8 = (bytes: Uint8Array, fatal: boolean): string => new TextDecoder('utf-8', { fatal }).decode(bytes);

function windows1252(bytes: Uint8Array): string {
  return fromUnits(
    new Uint16Array(bytes).map((byte) => (byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte)),
  );
}

/** Reads UTF-8, UTF-16 or Windows-1252, whichever the bytes are in. A byte order mark is dropped. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return utf8(bytes, false);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return utf16(bytes.subarray(2), true);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return utf16(bytes.subarray(2), false);
  // Text in the other encodings has no zero bytes, and UTF-16 has one in every ASCII character.
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zeros = [0, 0];
  for (const [i, byte] of sample.entries()) if (byte === 0) zeros[i % 2]++;
  if (bytes.length % 2 === 0 && 16 * Math.max(...zeros) > sample.length) return utf16(bytes, zeros[1] >= zeros[0]);
  try {
    return utf8(bytes, true);
  } catch {
    return windows1252(bytes);
  }
}
