import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import tsconfig from '../../tsconfig.json' with { type: 'json' };
import { embedLeanLibrary } from '../lean/embed.ts';
import { manualAndReference } from './manual/plugin.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** KaTeX offers twenty fonts in three formats. The page's formulas use a few of them, and woff2 is enough. */
const fewerFonts: Plugin = {
  name: 'fewer-fonts',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('katex.min.css')
      ? css.replace(/@font-face\{[^}]*\}/g, (face) =>
          /(?:Main|AMS|Size\d)-Regular|(?:Main|Math)-Italic/.test(face)
            ? face.replace(/,url\([^)]*\) format\("(?:woff|truetype)"\)/g, '')
            : '',
        )
      : undefined,
};

export default defineConfig({
  base: './',
  plugins: [fewerFonts, embedLeanLibrary(), manualAndReference(path('../..'))],
  resolve: {
    // npm builds a git dependency without linking the workspace.
    alias: Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: path(`../../${file}`),
    })),
  },
  worker: { format: 'es', plugins: () => [embedLeanLibrary()] },
  build: {
    outDir: path('../../dist/playground'),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.txt' },
  },
});
