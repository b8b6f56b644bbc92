// Has Lean check the files that the built command writes. `.ci/lean` runs this, after it has built the library.
// Arguments: --catalogue adds every theory of the catalogue; any other keeps only the cases whose names hold it.
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { Certificate } from '@shirshov/rewriting-core';
import { leanFile } from '../src/index.ts';
import { CASES, type Case, ROOT } from './support/cases.ts';

const STANDARD_AXIOMS = ['propext', 'Classical.choice', 'Quot.sound'];
const LAST_SECTION = '-- The theory and its theorem';

const { values, positionals } = parseArgs({ options: { catalogue: { type: 'boolean' } }, allowPositionals: true });
const folder = mkdtempSync(join(tmpdir(), 'shirshov-lean-'));

const execute = (program: string, args: readonly string[], env = process.env) =>
  new Promise<{ exit: unknown; output: string }>((resolve) =>
    execFile(program, args, { env, maxBuffer: 2 ** 28 }, (error, out, err) =>
      resolve({ exit: error ? (error.code ?? error.signal) : 0, output: out + err }),
    ),
  );

/** The same file with imports in place of the library, which Lean then need not check again. */
function importing(text: string): string {
  const imports = [...text.matchAll(/^-- (Shirshov\.\S+) =+$/gm)].map(([, name]) => `import ${name}\n`);
  return `${imports.join('')}set_option autoImplicit false\n${text.slice(text.indexOf(LAST_SECTION))}`;
}

function lean(name: string, text: string, alone = false) {
  const file = join(folder, `${name}.lean`);
  writeFileSync(file, alone ? text : importing(text));
  return execute('lean', [file], alone ? { ...process.env, LEAN_PATH: '' } : process.env);
}

/** Lean must print nothing but the answers to the questions for axioms. */
function requireAccepted(text: string, { exit, output }: { exit: unknown; output: string }): void {
  const answer = /^'.+' (?:depends on axioms: \[([^\]]*)\]|does not depend on any axioms)$/gm;
  const answers = [...output.matchAll(answer)];
  const axioms = answers.flatMap(([, list]) => list?.split(/,\s*/) ?? []);
  const isClean = exit === 0 && output.replace(answer, '').trim() === '';
  if (!isClean || answers.length !== text.match(/^#print axioms /gm)?.length)
    throw new Error(`Lean did not accept it (${exit}):\n${output.slice(0, 3000)}`);
  if (axioms.some((axiom) => !STANDARD_AXIOMS.includes(axiom))) throw new Error(`it uses other axioms:\n${output}`);
}

async function tried({ name, args, alone, changed, falsified, mayBeRefused }: Case, id: number): Promise<string> {
  const [file, json] = [join(folder, `${id}.lean`), join(folder, `${id}.json`)];
  const cli = fileURLToPath(new URL('dist/cli.js', ROOT));
  const { exit, output } = await execute(process.execPath, [cli, ...args, '--lean', file, '--certificate', json]);
  const refusal = /^(?:error|note): (.*); .*\.lean was not written$/m.exec(output)?.[1];
  if (mayBeRefused && refusal) return `refused   ${name}: ${refusal}`;
  if (exit !== 0 && exit !== 1) throw new Error(`the command ended with ${exit}:\n${output.slice(-1000)}`);
  const certificate: Certificate = JSON.parse(readFileSync(json, 'utf8'));
  const text = changed ? leanFile(changed(certificate)) : readFileSync(file, 'utf8');
  const start = Date.now();
  requireAccepted(text, await lean(`${id}`, text, alone));
  const accepted = `accepted  ${name} (${certificate.claim.kind}, ${Math.round((Date.now() - start) / 1000)} s)`;
  if (!falsified) return accepted;
  const wrong = await lean(`${id}-wrong`, leanFile(falsified(certificate)));
  // Any other error could come from a file that is merely malformed.
  if (wrong.exit !== 1 || !/error.*\bdecide\b/.test(wrong.output))
    throw new Error(`Lean's computation did not reject a wrong sign:\n${wrong.output.slice(0, 3000)}`);
  return `${accepted}, and rejected with a wrong sign`;
}

const catalogue = readdirSync(new URL('examples/theories', ROOT)).map((file): Case => {
  const name = basename(file, '.theory');
  return { name: `catalogue/${name}`, args: ['check', name], mayBeRefused: true };
});
const chosen = [...CASES, ...(values.catalogue ? catalogue : [])].filter(
  ({ name }) => positionals.length === 0 || positionals.some((part) => name.includes(part)),
);
if (chosen.length === 0) throw new Error('no case has such a name');

const queue = chosen.entries();
async function work(): Promise<void> {
  for (const [id, one] of queue)
    console.log(
      await tried(one, id).catch((error: Error) => {
        process.exitCode = 1;
        return `FAILED    ${one.name}: ${error.message}`;
      }),
    );
}
await Promise.all([work(), work()]);
if (process.exitCode) console.log(`The files are in ${folder}.`);
else rmSync(folder, { recursive: true });
