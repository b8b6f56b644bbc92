import { textOf, type Word } from '../basic/algebra.ts';
import type { Part } from '../basic/part.ts';
import type { Reader } from '../basic/reader.ts';
import { multisets } from './multisets.ts';
import { orderOfMultisets } from './order.ts';

/** Any operand but "1" may have "^" number. */
const readerWithPowers = (Base: typeof Reader): typeof Reader =>
  class extends Base {
    protected override raised(base: Word): Word {
      if (!this.accept('^')) return base;
      const exponent = Number(this.number(6));
      if (exponent === 0) this.fail('an exponent is 0');
      this.algebra.spend(exponent * (1 + textOf(base).length));
      return this.algebra.word(Array.from({ length: exponent }, () => base).flat());
    }
  };

export const commutative: Part = {
  name: 'commutative',
  since: 2,
  syntax: { products: ['commutative'] },
  extend: ({ Reader, Order }) => ({
    product: multisets,
    Reader: readerWithPowers(Reader),
    Order: orderOfMultisets(Order),
  }),
};
