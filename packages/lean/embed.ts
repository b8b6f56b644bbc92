import { librarySources } from './src/sources.ts';

/** A plug-in for tsdown and Vite. It puts the Lean library into the bundle, which then reads no file. */
export const embedLeanLibrary = () => ({
  name: 'embed-lean-library',
  load: {
    filter: { id: /lean.src.sources\.ts$/ },
    handler: () => `export const librarySources = () => (${JSON.stringify(librarySources())});`,
  },
});
