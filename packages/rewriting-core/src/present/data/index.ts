// Results as plain data: what JSON can hold, and what a worker can send.

export { type AmbiguityData, ambiguityData, rewriteName } from './ambiguity.ts';
export { type AdviceData, type CheckData, checkData, type FailureData } from './check.ts';
export { type CompletionData, completionData } from './completion.ts';
export { type RelationData, type SystemData, scalarTexts, systemData } from './system.ts';
export { type StepData, traceData } from './trace.ts';
