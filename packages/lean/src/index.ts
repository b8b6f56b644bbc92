export { leanFile } from './file.ts';
