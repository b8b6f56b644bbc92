import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { heading, installed, ROOT, ratio, row, type Stopwatch } from './measure.ts';

const inLibrary = (questions: string): string => `
import { readFileSync } from 'node:fs';
import { compile, loadTheory, reduce, reductionData } from ${JSON.stringify(pathToFileURL(join(ROOT, 'dist/index.js')))};
const { theory, expressions } = JSON.parse(readFileSync(${JSON.stringify(questions)}, 'utf8'));
const system = compile(await loadTheory(theory));
const results = expressions.map((text) => reductionData(reduce(system, text)).result);
console.log(results.join('\\n'));
`;

const inPython = (questions: string): string => `
import json, sys
sys.path.insert(0, ${JSON.stringify(join(ROOT, 'packages/python/src'))})
import shirshov
asked = json.load(open(${JSON.stringify(questions)}))
theory = shirshov.Theory(asked["theory"], quiet=True)
results = [theory.reduce(text).result for text in asked["expressions"]]
print("\\n".join(results))
`;

/** The nth of a thousand different expressions, from the digits of n as exponents. */
const WORKLOADS: readonly (readonly [string, string, (a: number, b: number, c: number) => string])[] = [
  ['P(x^a)P(y^b z^c)', 'rota-baxter', (a, b, c) => `P(x^${a})*P(y^${b}*z^${c})`],
  ['P(x^a)P(y^b)P(z^c)P(x)P(y)', 'rota-baxter', (a, b, c) => `P(x^${a})*P(y^${b})*P(z^${c})*P(x)*P(y)`],
  ['y^a x^b y^c', 'quantum-plane', (a, b, c) => `y^${a}*x^${b}*y^${c}`],
];

/** Many reductions in one loaded theory, from Python and in the library. Python's time includes that of its Node process. */
export function python(watch: Stopwatch, quick: boolean): void {
  if (installed(['python3']).length === 0) return;
  const count = quick ? 20 : 1000;
  heading(`${count} reductions from Python`, 'Expressions', 'Theory', 'Python', 'Library', 'Slower by');
  for (const [label, theory, expression] of WORKLOADS) {
    const expressions = Array.from({ length: count }, (_, n) =>
      expression(1 + (n % 10), 1 + (Math.floor(n / 10) % 10), 1 + Math.floor(n / 100)),
    );
    const questions = watch.file('questions.json', JSON.stringify({ theory, expressions }));
    const [client, library] = [
      ['python3', watch.file('ask.py', inPython(questions))],
      [process.execPath, watch.file('ask.mjs', inLibrary(questions))],
    ].map((command) => watch.measure(command));
    if (client.output !== library.output) throw new Error(`the normal forms in ${theory} disagree`);
    const times = [client, library].map(({ seconds }) => `${seconds.toFixed(2)} s`);
    row(label, theory, ...times, ratio(client.seconds / library.seconds));
  }
}
