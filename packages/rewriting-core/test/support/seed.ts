import fc from 'fast-check';
import { runs } from './runs.ts';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_261_221), numRuns: runs(100) });
