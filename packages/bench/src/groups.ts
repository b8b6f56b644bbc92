import { readFileSync } from 'node:fs';
import { compile, parseTheory } from 'shirshov';
import { cell, heading, installed, ratio, row, type Stopwatch, shirshov } from './measure.ts';
import { canonical } from './singular.ts';

/** The inverse of a generator is its capital letter. Each relator equals 1. */
interface Group {
  readonly name: string;
  readonly generators: string;
  readonly relators: readonly string[];
}

function fibonacci(n: number): Group {
  const generators = 'abcdefg'.slice(0, n);
  const relators = [...generators].map(
    (x, i) => `${x}*${generators[(i + 1) % n]}*${generators[(i + 2) % n].toUpperCase()}`,
  );
  return { name: `Fibonacci F(2, ${n})`, generators, relators };
}

/** The orders of a, of b, of their product and of their commutator. */
const withCommutator = (...[l, m, n, p]: readonly number[]): Group => ({
  name: `(${l}, ${m}, ${n}; ${p})`,
  generators: 'ab',
  relators: [`a^${l}`, `b^${m}`, `(a*b)^${n}`, `(A*B*a*b)^${p}`],
});

/** The orders of a, of b, of ab and of a⁻¹b. */
const withQuotient = (...[l, m, n, k]: readonly number[]): Group => ({
  name: `(${l}, ${m} : ${n}, ${k})`,
  generators: 'ab',
  relators: [`a^${l}`, `b^${m}`, `(a*b)^${n}`, `(A*b)^${k}`],
});

/** In the format of KBMAG, which both programs read. */
function written({ generators, relators }: Group): string {
  const pairs = [...generators].map((x) => [x, x.toUpperCase()]);
  const fields = [
    'isRWS := true',
    'ordering := "shortlex"',
    `generatorOrder := [${pairs}]`,
    `inverses := [${pairs.map((pair) => pair.toReversed())}]`,
    `equations := [${relators.map((relator) => `[${relator},IdWord]`)}]`,
  ];
  return `_RWS := rec(\n${fields.join(',\n')}\n);\n`;
}

function rulesIn(text: string): string[] {
  const equations = text.slice(text.lastIndexOf('equations')).replace(/[\s\\]/g, '');
  return [...equations.matchAll(/\[([^[\],]+),([^[\],]+)\]/g)].map(([, u, v]) => `${u} -> ${v.replace('IdWord', '1')}`);
}

/** Finite groups beside KBMAG's `kbprog`. The ratio is taken after a bare start of Node is subtracted from our time. */
export function groups(watch: Stopwatch, quick: boolean): void {
  const hasPeer = installed(['kbprog']).length > 0;
  const all = quick
    ? [fibonacci(5)]
    : [
        fibonacci(7),
        withCommutator(2, 3, 7, 8),
        withCommutator(2, 4, 5, 4),
        withCommutator(2, 3, 11, 4),
        withQuotient(8, 7, 2, 3),
      ];
  const bare = watch.measureShort([process.execPath, '-e', '0'], quick ? 1 : 10).seconds;
  heading('Groups', 'Group', 'Relations', 'Shirshov', '`kbprog`', 'Slower by');
  for (const group of all) {
    const text = written(group);
    const file = watch.file('group', text);
    const ours = watch.measure(shirshov('complete', file));
    const relations: string[] = JSON.parse(ours.output).relations;
    const peer = hasPeer ? watch.measureShort(['kbprog', '-silent', file], 5) : undefined;
    if (peer) {
      const system = compile(parseTheory(text, group.name));
      const theirs = rulesIn(readFileSync(`${file}.kbprog`, 'utf8'));
      if (canonical(system, theirs).join() !== canonical(system, relations).join())
        throw new Error(`the reduced systems of ${group.name} disagree`);
    }
    const slower = peer ? ratio((ours.seconds - bare) / peer.seconds) : '-';
    row(group.name, String(relations.length), cell(ours), cell(peer), slower);
  }
}
