// Fails if the small entry of the build in the given folder loads the parser, LaTeX or elimination.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The source files behind an entry. The bundler names each in a comment. */
function sourcesOf(entry) {
  const chunks = new Set([entry]);
  const sources = [];
  for (const chunk of chunks) {
    const text = readFileSync(join(process.argv[2], chunk), 'utf8');
    for (const [, next] of text.matchAll(/^(?:import|export) (?:.* from )?"\.\/(.*)";$/gm)) chunks.add(next);
    for (const [, source] of text.matchAll(/^\/\/#region (.*)$/gm)) sources.push(source);
  }
  return sources;
}

const [small, whole] = [sourcesOf('checker.js'), sourcesOf('index.js')];
for (const part of [/\/syntax\//, /\/lexer\b/, /\/latex\//, /\belimination\/src\//]) {
  if (!whole.some((source) => part.test(source))) throw new Error(`the main entry holds nothing like ${part}`);
  const found = small.filter((source) => part.test(source));
  if (found.length > 0) throw new Error(`the small entry loads ${found.join(', ')}`);
}
