import { constantForm, exponentForm, type Form, isNonNegative, scaleForm, subtractForms } from '@shirshov/scalars';
import {
  canonicalWord,
  exponentsIn,
  isPlain,
  keyOf,
  type SchematicWord,
  substituteWord,
  wordAt,
} from '../../exponents/words.ts';
import { hasIndices } from '../../terms/indices.ts';
import { commutes } from '../../terms/layout.ts';
import type { WordTable } from '../../terms/word-table.ts';
import { kindOf } from '../criteria/index.ts';
import { type Criterion, EQUAL, GREATER, LESS, type Order, onTie, type Signs, UNKNOWN } from '../order.ts';
import type { Pair } from './unrolling.ts';

/** Where factors commute, a power that both words have may go. */
function cancelled(words: WordTable, [a, b]: Pair): Pair {
  const without = (word: SchematicWord, other: SchematicWord): SchematicWord =>
    word.map((item) => {
      if (item.kind !== 'power') return item;
      const twin = other.find((o) => o.kind === 'power' && o.base === item.base);
      if (twin?.kind !== 'power') return item;
      const more = subtractForms(item.exponent, twin.exponent);
      if (isNonNegative(more)) return { ...item, exponent: more };
      return isNonNegative(scaleForm(-1, more)) ? { ...item, exponent: constantForm(0) } : item;
    });
  return [canonicalWord(words, without(a, b)), canonicalWord(words, without(b, a))];
}

/** A comparison that is open splits so many exponents into 0 and the rest. */
const MOST_SPLITS = 4;

/**
 * The outcomes of comparing two words, over all exponents from 0 on and all non-empty values of the variables.
 * It may include some that never occur. No form in the words may have a negative number in it.
 */
export function compareSchematic(words: WordTable, order: Order, first: SchematicWord, second: SchematicWord): Signs {
  const { comparePatterns } = order.on(words);
  const compare = (pair: Pair, open: readonly string[]): Signs => {
    const [a, b] = commutes(words) ? cancelled(words, pair) : pair;
    if (keyOf(a) === keyOf(b)) return EQUAL;
    if (isPlain(a) && isPlain(b)) return comparePatterns?.(wordAt(words, a), wordAt(words, b)) ?? UNKNOWN;
    if (order.criteria === undefined || hasIndices(words)) return UNKNOWN;
    const by = (step: Criterion): Signs => kindOf(step).compareWithExponents?.(words, step, [a, b]) ?? UNKNOWN;
    const signs = order.criteria.reduce((all, step) => onTie(all, () => by(step)), EQUAL);
    if (open.length === 0 || [LESS, EQUAL, GREATER].includes(signs)) return signs;
    const [name, ...others] = open;
    const put = (form: Form, word: SchematicWord): SchematicWord =>
      substituteWord(words, word, new Map([[name, form]]));
    const [zero, more] = [constantForm(0), exponentForm(name, 1)].map((form) =>
      compare([put(form, a), put(form, b)], others),
    );
    return signs & (zero | more);
  };
  const names = exponentsIn([...first, ...second]);
  return compare(
    [canonicalWord(words, first), canonicalWord(words, second)],
    [...names, ...names].slice(0, MOST_SPLITS),
  );
}
