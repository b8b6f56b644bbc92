import { readForeignFile } from '@shirshov/notation';
import type { Source } from '@shirshov/scalars';
import { type Theory, theoryOf } from '../system/theory.ts';

// A module of its own, so that the command loads the readers only on demand.

/** Reads a file of Singular, SymbolicData, f4ncgb or KBMAG. What is not understood is refused, never skipped. */
export const parseForeignFile = (source: Source): Theory => theoryOf(readForeignFile(source));
