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

const LEAST_CODE_POINT = [0, 0x80, 0x800, 0x10000];

/** Each ill-formed byte becomes U+FFFD. */
function utf8(bytes: Uint8Array): { readonly text: string; readonly wellFormed: boolean } {
  const units = new Uint16Array(bytes.length);
  let length = 0;
  let wellFormed = true;
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++];
    if (lead < 0x80) {
      units[length++] = lead;
      continue;
    }
    const extra = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    let code = lead & (0x3f >> extra);
    let read = 0;
    for (; read < extra && (bytes[at + read] & 0xc0) === 0x80; read++) code = (code << 6) | (bytes[at + read] & 0x3f);
    const complete = lead >= 0xc0 && lead < 0xf8 && read === extra;
    if (!complete || code < LEAST_CODE_POINT[extra] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) {
      wellFormed = false;
      units[length++] = 0xfffd;
      continue;
    }
    at += extra;
    if (code >= 0x10000) units[length++] = 0xd7c0 + (code >> 10);
    units[length++] = code >= 0x10000 ? 0xdc00 + (code & 0x3ff) : code;
  }
  return { text: fromUnits(units.subarray(0, length)), wellFormed };
}

function windows1252(bytes: Uint8Array): string {
  return fromUnits(
    new Uint16Array(bytes).map((byte) => (byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte)),
  );
}

/** Reads UTF-8, UTF-16 or Windows-1252, whichever the bytes are in. A byte order mark is dropped. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return utf8(bytes.subarray(3)).text;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return utf16(bytes.subarray(2), true);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return utf16(bytes.subarray(2), false);
  // Text in the other encodings has no zero bytes, and UTF-16 has one in every ASCII character.
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zeros = [0, 0];
  for (const [i, byte] of sample.entries()) if (byte === 0) zeros[i % 2]++;
  if (bytes.length % 2 === 0 && 16 * Math.max(...zeros) > sample.length) return utf16(bytes, zeros[1] >= zeros[0]);
  const { text, wellFormed } = utf8(bytes);
  return wellFormed ? text : windows1252(bytes);
}
