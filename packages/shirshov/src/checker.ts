// The entry `shirshov/checker`. It loads no parser, no reports and no elimination.
export * from '@shirshov/rewriting-core/checker';
