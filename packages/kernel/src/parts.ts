import { arbitrary } from './arbitrary/index.ts';
import type { Part } from './basic/part.ts';
import { boundary } from './boundary/index.ts';
import { commutative } from './commutative/index.ts';
import { exponents } from './exponents/index.ts';
import { lie } from './lie/index.ts';
import { operads } from './operads/index.ts';
import { sorts } from './sorts/index.ts';
import { traces } from './traces/index.ts';
import { varieties } from './varieties/index.ts';

/** Each part is a folder. Where a certificate uses several, a later one extends the earlier ones. */
export const PARTS: readonly Part[] = [
  commutative,
  exponents,
  traces,
  lie,
  operads,
  sorts,
  arbitrary,
  boundary,
  varieties,
];
