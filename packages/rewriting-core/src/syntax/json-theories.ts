import { readTheoryJson } from '@shirshov/notation';
import type { Source } from '@shirshov/scalars';
import { type Theory, theoryOf } from '../system/theory.ts';

// A module of its own, so that the command loads the reader only on demand.

/** Reads a `*.json` theory. As in `parseTheoryFile`, formulas and `extends` are left as text. */
export const parseTheoryJson = (source: Source): Theory => theoryOf(readTheoryJson(source));
