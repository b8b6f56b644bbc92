// Packs the steps of a certificate as Hints.lean reads them. No theorem rests on this: a wrong hint makes Lean fail.

import { type Rule, substituted } from './cases.ts';
import { refuse, type Setting } from './claim.ts';
import { type Factor, type StepData, variablesOf, type Word } from './syntax.ts';

const KEY_BITS = 48n;

const join = (a: bigint, b: bigint): bigint => (a * (b + 173205080756887n) + 1n) % 281474976710597n;

/** `Word.key`, where `variables` are those of the ambiguity in reading order. */
function keyOf(word: Word, variables: readonly string[], theory: Setting['certificate']['theory']): bigint {
  const code = (factor: Factor): bigint => {
    if (factor.kind === 'hole') throw new Error('a context has no key');
    if (factor.kind === 'operator')
      return join(
        161803398874989n + BigInt(theory.operators.indexOf(factor.name)),
        keyOf(factor.inside, variables, theory),
      );
    return factor.kind === 'generator'
      ? 271828182845904n + BigInt(theory.generators.indexOf(factor.name))
      : 141421356237309n + BigInt(variables.indexOf(factor.name));
  };
  return word.reduceRight((key, factor) => join(code(factor), key), 0n);
}

/** The path to the first factor that is `wanted`, if each factor before it counts as `breadth` many. */
function pathTo(word: Word, wanted: (factor: Factor) => boolean, breadth = (_: Factor) => 1): bigint | undefined {
  let passed = 0n;
  for (const factor of word) {
    if (wanted(factor)) return 1n << passed;
    const inside = factor.kind === 'operator' ? pathTo(factor.inside, wanted, breadth) : undefined;
    if (inside !== undefined) return (2n * inside + 1n) << passed;
    passed += BigInt(breadth(factor));
  }
  return undefined;
}

/** A balanced search tree of the type `Lean.RArray`, from entries with ascending keys. */
function searchTree(entries: readonly (readonly [bigint, string])[]): string {
  if (entries.length < 2) return `(.leaf [${entries[0]?.[1] ?? ''}])`;
  const half = entries.length >> 1;
  return `(.branch ${entries[half][0]} ${searchTree(entries.slice(0, half))}\n  ${searchTree(entries.slice(half))})`;
}

/** The term of the type `Hints` for the compositions of a proof. `numbered` lists the variables of the rules. */
export function hintsOf({ certificate, read }: Setting, cases: readonly Rule[], numbered: readonly string[]): string {
  const { theory, compositions } = certificate;
  const stepOf = ({ context: text, relation, values: given = {} }: StepData, variables: readonly string[]) => {
    const values = new Map(Object.entries(given).map(([name, value]) => [name, read.word(value)]));
    const ones = [...values].flatMap(([name, value]) => (value.length === 0 ? [name] : []));
    const number = cases.findIndex(
      (one) =>
        one.name === relation && one.ones.length === ones.length && ones.every((name) => one.ones.includes(name)),
    );
    const { left } = cases[number] ?? refuse(`a step is no instance of a relation "${relation}"`);
    const [context, redex] = [read.context(text), substituted(left, values)];
    const breadth = (factor: Factor): number =>
      factor.kind === 'variable' ? (values.get(factor.name)?.length ?? 0) : 1;
    const places = numbered.flatMap((name) => [
      pathTo(left, (factor) => factor.kind === 'variable' && factor.name === name, breadth) ?? 0n,
      BigInt(values.get(name)?.length ?? 0),
    ]);
    return {
      key: keyOf(substituted(context, new Map(), redex), variables, theory),
      fields: [BigInt(number), pathTo(context, ({ kind }) => kind === 'hole') ?? 0n, BigInt(redex.length), ...places],
    };
  };
  const reductions = compositions.map(({ word: text = '1', steps }) => {
    const word = read.word(text);
    const variables = variablesOf(word);
    return { key: keyOf(word, variables, theory), steps: steps.map((step) => stepOf(step, variables)) };
  });
  const width = reductions
    .flatMap(({ steps }) => steps.flatMap(({ fields }) => fields))
    .reduce((most, field) => Math.max(most, field.toString(2).length), 1);
  const byKey = new Map<bigint, Set<string>>();
  for (const { key, steps } of reductions) {
    const packed = steps.map(
      (step) => (step.fields.reduceRight((high, field) => (high << BigInt(width)) + field, 0n) << KEY_BITS) + step.key,
    );
    if (packed.length > 0) byKey.set(key, (byKey.get(key) ?? new Set<string>()).add(`[${packed.join(', ')}]`));
  }
  const entries = [...byKey].map(([key, lists]) => [key, [...lists].join(', ')] as const);
  return `⟨${width},\n  ${searchTree(entries.sort(([a], [b]) => (a < b ? -1 : 1)))}⟩`;
}
