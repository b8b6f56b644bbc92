import { defineConfig } from 'tsdown';
import { embedLeanLibrary } from './embed.ts';

export default defineConfig({ entry: 'src/index.ts', dts: true, platform: 'neutral', plugins: [embedLeanLibrary()] });
