// Loaded only for the files of other systems, so that other runs start without their readers.
export { singularScript } from '@shirshov/rewriting-core';
export { parseForeignFile } from '@shirshov/rewriting-core/internal';
