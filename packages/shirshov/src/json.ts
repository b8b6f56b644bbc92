// Loaded only for a JSON theory, so that other runs start without io-ts.
export { parseTheoryJson } from '@shirshov/rewriting-core';
