import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { typeOf } from '../../shirshov/src/page-server.ts';
import { writeReference } from '../../shirshov/src/reference.ts';
import { manualSite } from './site.ts';

const WITHOUT_REFERENCE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>API reference</title>
<link rel="icon" href="../icon.svg">
<p>This build has no API reference. In a clone of Shirshov, <code>npx -y pnpm@12 build:playground</code> makes one that has it.</p>
</html>
`;

/**
 * TypeDoc takes longer than all the rest of a build. So the install of a clone leaves it out, and the command runs it
 * when the reference is first opened. A package has no TypeDoc, so it gets the reference while npm packs it. For an
 * install from git, npm builds twice and keeps the second build; it sets the last variable during the first.
 */
function wantsReference(mode: string): boolean {
  const { npm_lifecycle_event: script, npm_execpath: client = '', _PACOTE_NO_PREPARE_: isDiscarded } = process.env;
  return mode === 'site' || (script === 'prepare' && client.endsWith('npm-cli.js') && !isDiscarded);
}

/** Puts the manual under manual/ and the API reference under reference/, in a build and in Vite's own server. */
export const manualAndReference = (root: string): Plugin => ({
  name: 'manual-and-reference',
  generateBundle() {
    for (const [fileName, source] of manualSite(root).set('reference/index.html', WITHOUT_REFERENCE))
      this.emitFile({ type: 'asset', fileName, source });
  },
  async writeBundle() {
    const { mode, build } = this.environment.config;
    if (wantsReference(mode)) await writeReference(root, join(build.outDir, 'reference'));
  },
  configureServer({ middlewares }) {
    let reference: Promise<void> | undefined;
    async function fileAt(address: string): Promise<string | Buffer | undefined> {
      if (address.startsWith('manual/')) return manualSite(root).get(address);
      reference ??= writeReference(root, join(root, 'reference'));
      await reference;
      return existsSync(join(root, address)) ? readFileSync(join(root, address)) : undefined;
    }
    middlewares.use(({ url = '' }, response, next) => {
      // No part of an address begins with a dot, so it stays in its folder.
      const address = url
        .replace(/\/$/, '/index.html')
        .match(/^\/((?:manual|reference)(?:\/[\w-][\w.-]*)+)(?:\?|$)/)?.[1];
      if (address === undefined) return next();
      fileAt(address).then((file) => {
        response.writeHead(file === undefined ? 404 : 200, { 'Content-Type': typeOf(address) }).end(file);
      }, next);
    });
  },
});
