// Loaded only for the files of other systems, so that other runs start without their readers.
export { parseForeignFile, singularScript } from '@shirshov/rewriting-core';
