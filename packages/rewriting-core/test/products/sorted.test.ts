import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, checkData, compile, defineTheory } from '../../src/index.ts';

// A naive model of sorted words, which shares nothing with the engine.
type Factor = string | { readonly operator: string; readonly content: Word };
type Word = readonly Factor[];
type Rule = readonly [Word, Word];

const OPERATORS: Record<string, string> = { P: 'RR', Q: 'MM', T: 'MR', d: 'RM' };
const LETTERS: Record<string, string> = { x: 'R', e: 'M', u: 'R', v: 'R', w: 'M', z: 'M' };
const TABLES = [
  ['RRR', 'RMM'],
  ['RRR', 'RMM', 'MRM'],
  ['RRR', 'RMM', 'MRM', 'MMR'],
];

const text = (word: Word): string =>
  word.map((f) => (typeof f === 'string' ? f : `${f.operator}(${text(f.content)})`)).join('*') || '1';
const lettersIn = (word: Word): string[] => word.flatMap((f) => (typeof f === 'string' ? f : lettersIn(f.content)));
const variablesIn = (word: Word): string[] => lettersIn(word).filter((letter) => !'xe'.includes(letter));

class Model {
  readonly table: readonly string[];
  readonly unital: boolean;

  constructor(table: readonly string[], unital: boolean) {
    this.table = table;
    this.unital = unital;
  }

  sort(word: Word): string | undefined {
    if (word.length === 0) return this.unital ? 'R' : undefined;
    const ofFactor = (f: Factor): string | undefined =>
      typeof f === 'string'
        ? LETTERS[f]
        : this.sort(f.content) === OPERATORS[f.operator][0]
          ? OPERATORS[f.operator][1]
          : undefined;
    return word.map(ofFactor).reduce((a, b) => this.table.find((entry) => entry.startsWith(`${a}${b}`))?.[2]);
  }

  /** The well-sorted words, by size. */
  words(letters: readonly string[], most: number): Word[][] {
    const all: Word[][] = [[[]]];
    for (let size = 1; size <= most; size++) {
      const factors = (n: number): Factor[] => [
        ...(n === 1 ? letters : []),
        ...Object.keys(OPERATORS).flatMap((operator) => all[n - 1].map((content) => ({ operator, content }))),
      ];
      const built = all.flatMap((prefixes, n) => factors(size - n).flatMap((f) => prefixes.map((p) => [...p, f])));
      all.push(built.filter((word) => this.sort(word) !== undefined));
    }
    return all;
  }

  matches(pattern: Word, word: Word): Map<string, Word>[] {
    if (pattern.length === 0) return word.length === 0 ? [new Map()] : [];
    const [first, ...rest] = pattern;
    const joined = (heads: Map<string, Word>[], taken: number): Map<string, Word>[] =>
      heads.flatMap((head) => this.matches(rest, word.slice(taken)).map((tail) => new Map([...head, ...tail])));
    if (typeof first !== 'string')
      return typeof word[0] === 'object' && word[0].operator === first.operator
        ? joined(this.matches(first.content, word[0].content), 1)
        : [];
    if ('xe'.includes(first)) return word[0] === first ? joined([new Map()], 1) : [];
    return [...word, ''].flatMap((_, n) =>
      this.sort(word.slice(0, n)) === LETTERS[first] ? joined([new Map([[first, word.slice(0, n)]])], n) : [],
    );
  }

  steps(rules: readonly Rule[], word: Word): Word[] {
    const filled = (pattern: Word, values: Map<string, Word>): Word =>
      pattern.flatMap((f) =>
        typeof f === 'string' ? (values.get(f) ?? f) : { ...f, content: filled(f.content, values) },
      );
    return word.flatMap((f, i) => [
      ...(typeof f === 'string' ? [] : this.steps(rules, f.content).map((content) => word.with(i, { ...f, content }))),
      ...word
        .slice(i)
        .flatMap((_, n) =>
          rules.flatMap(([lhs, rhs]) =>
            this.matches(lhs, word.slice(i, i + n + 1)).map((values) =>
              word.toSpliced(i, n + 1, ...filled(rhs, values)),
            ),
          ),
        ),
    ]);
  }

  normalForms(rules: readonly Rule[], word: Word): Set<string> {
    const next = this.steps(rules, word);
    return new Set(next.length === 0 ? [text(word)] : next.flatMap((other) => [...this.normalForms(rules, other)]));
  }
}

/** Reads what the engine prints of a word. */
function read(printed: string): Word {
  const tokens = printed.match(/\w+|[()']/g) ?? [];
  const word = (): Word => {
    const factors: Factor[] = [];
    for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
      if (token === '1') continue;
      let factor: Factor = tokens[0] === '(' && tokens.shift() ? { operator: token, content: word() } : token;
      while (tokens[0] === "'" && tokens.shift()) factor = { operator: 'd', content: [factor] };
      factors.push(factor);
    }
    return factors;
  };
  return word();
}

const { RUNS } = process.env;
const MODELS = TABLES.flatMap((table) => [true, false].map((unital) => new Model(table, unital)));

describe.each(RUNS ? MODELS : [MODELS[0], MODELS[5]])('random rules for the table $table, unital: $unital', (model) => {
  const isLinear = (word: Word): boolean => new Set(variablesIn(word)).size === variablesIn(word).length;
  const patterns = model.words(['x', 'u', 'v', 'w', 'z'], 3).map((list) => list.filter(isLinear));
  const rules = patterns.flatMap((list, size) =>
    list.flatMap((lhs) =>
      patterns
        .slice(0, size)
        .flat()
        .filter((rhs) => model.sort(rhs) === model.sort(lhs) && `${variablesIn(rhs)}` === `${variablesIn(lhs)}`)
        .map((rhs): Rule => [lhs, rhs]),
    ),
  );
  const small = model.words(['x', 'e'], 4).flat();

  it('are proved only if each small word has one normal form, and refuted only at a word that has two', () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...rules), { minLength: 1, maxLength: 2 }), (chosen) => {
        const system = compile(
          defineTheory({
            sorts: ['R', 'M'],
            products: model.table.map(([a, b, c]) => `${a}*${b} = ${c}`),
            nonunital: !model.unital,
            operators: Object.entries(OPERATORS).map(([name, [from, to]]) => `${name}: ${from} -> ${to}`),
            generators: ['x: R', 'e: M'],
            variables: ['u, v: R', 'w, z: M'],
            order: 'deglex',
            relations: chosen.map(([lhs, rhs]) => `${text(lhs)} -> ${text(rhs)}`),
          }),
        );
        const { verdict, failures } = checkData(check(system, { stopAtFailure: true, maxSize: 6 }));
        expect(verdict).not.toBe('undecided');
        if (verdict === 'refuted') expect(model.normalForms(chosen, read(failures[0].word)).size).toBeGreaterThan(1);
        if (verdict !== 'proved') return;
        for (const word of small.filter((one) => model.sort(one) !== undefined))
          expect([...model.normalForms(chosen, word)]).toEqual([text(read(system.print(system.reduce(text(word)))))]);
      }),
      { numRuns: Number(RUNS ?? 5) },
    );
  });
});
