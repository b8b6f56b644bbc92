// Results as plain data: what JSON can hold, and what a worker can send.

export { ambiguitiesData, ambiguityData, rewriteName } from './ambiguity.ts';
export { checkData } from './check.ts';
export { completionData } from './completion.ts';
export { assumedData, integersNote, integersOf, scalarTexts, systemData } from './system.ts';
export { traceData } from './trace.ts';
