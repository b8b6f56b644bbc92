import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BLANK, DEGREES, decodeState, encodeState, FIELDS, SWITCHES } from '../src/state.ts';
import { TASKS } from '../src/tasks.ts';

const line = fc.string({ unit: 'grapheme' });
const states = fc
  .record(
    {
      task: fc.constantFrom(...TASKS),
      theory: fc.array(line).map((lines) => lines.join('\n')),
      values: fc.array(fc.tuple(fc.constantFrom('a', 'λ', '__proto__'), line)).map((pairs) => new Map(pairs)),
      formula: fc.constant(''),
      degree: fc.constantFrom(...DEGREES),
      ...Object.fromEntries(FIELDS.map((name) => [name, line])),
      ...Object.fromEntries(SWITCHES.map((name) => [name, fc.boolean()])),
    },
    { noNullPrototype: true },
  )
  .map((state) => ({ ...BLANK, ...state }));

describe('a link', () => {
  it('carries the whole state through a URL', () => {
    fc.assert(
      fc.property(states, (state) => {
        expect(decodeState(new URL(encodeState(state), 'http://127.0.0.1/').hash)).toEqual(state);
      }),
    );
  });

  it('carries a formula, but never beside a theory', () => {
    const state = { ...BLANK, formula: 'xy &= yx \\\\\n x^2 &= 0' };
    expect(decodeState(encodeState(state))).toEqual(state);
    expect(decodeState(encodeState({ ...state, theory: 'generators x' }))?.formula).toBe('');
  });

  it('is refused wherever it is cut short', () => {
    const link = encodeState({ ...BLANK, theory: 'generators x, y\nrelation y*x -> x*y + 1', expression: '&v=1' });
    for (let length = 0; length < link.length; length++) expect(decodeState(link.slice(0, length))).toBeUndefined();
  });

  it('opens with the punctuation of a sentence after it, but not with another version', () => {
    const state = { ...BLANK, formula: 'yx = xy.' };
    const followedBy = (end: string) => decodeState(new URL(encodeState(state) + end, 'http://127.0.0.1/').hash);
    for (const end of ['.', ',', ').', '>', '".', '”', '。', '%20']) expect(followedBy(end)).toEqual(state);
    for (const end of ['0', '.5', 'a']) expect(followedBy(end)).toBeUndefined();
  });

  it('falls back on checking when it names no known task', () => {
    expect(decodeState('#task=constructor&theory=%&v=1')).toEqual({ ...BLANK, theory: '%' });
  });
});
