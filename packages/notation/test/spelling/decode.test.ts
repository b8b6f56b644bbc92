import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../src/spelling/decode.ts';

describe('encodings', () => {
  test('UTF-8 and UTF-16 are recognised with or without their mark', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', maxLength: 8 }), fc.constantFrom('', '\ufeff'), (tail, mark) => {
        const text = `operators P # ${tail}`;
        const wide = (): Buffer => Buffer.from(mark + text, 'utf16le');
        for (const bytes of [Buffer.from(mark + text), wide(), wide().swap16()]) expect(decodeText(bytes)).toBe(text);
      }),
    );
  });

  test('what is not UTF-8 is Windows-1252', () => {
    expect(decodeText(Uint8Array.of(0x4f, 0x70, 0xe9, 0x72, 0x20, 0x78, 0x92, 0x96, 0xb7, 0x80))).toBe('Opér x’–·€');
    expect(decodeText(Uint8Array.of(0xc0, 0xaf))).toBe('À¯');
    expect(decodeText(new Uint8Array())).toBe('');
  });
});
