// Words as plain trees, and everything about them by brute force. It shares no code with the engine.

export interface Factor {
  readonly name: string;
  /** Absent for a letter. */
  readonly inside?: Tree;
}
export type Tree = readonly Factor[];
export type Values = ReadonlyMap<string, Tree>;

export const isVariable = ({ name }: Factor) => /^[uvwzst]\d*$/.test(name);

export const show = (tree: Tree): string =>
  tree.map(({ name, inside }) => (inside ? `${name}(${show(inside)})` : name)).join('*') || '1';

export function tree(text: string): Tree {
  const stack: Factor[][] = [[]];
  for (const [token] of text.matchAll(/[a-zA-Z]\d*\(?|\)/g)) {
    const top = stack[stack.length - 1];
    if (token === ')') stack.pop();
    else if (!token.endsWith('(')) top.push({ name: token });
    else {
      stack.push([]);
      top.push({ name: token.slice(0, -1), inside: stack[stack.length - 1] });
    }
  }
  return stack[0];
}

export const size = (word: Tree): number => word.reduce((n, { inside = [] }) => n + 1 + size(inside), 0);

export const variablesIn = (word: Tree): string[] =>
  word.flatMap((factor) => (isVariable(factor) ? [factor.name] : variablesIn(factor.inside ?? [])));

export function substitute(word: Tree, values: Values): Tree {
  const result: Factor[] = [];
  for (const { name, inside } of word)
    if (inside) result.push({ name, inside: substitute(inside, values) });
    else result.push(...(values.get(name) ?? [{ name }]));
  return result;
}

/** `result[n]` holds the words of size n. */
export function allWords(
  letters: readonly string[],
  operators: readonly string[],
  unital: boolean,
  most: number,
): Tree[][] {
  const bySize: Tree[][] = [[[]]];
  for (let n = 1; n <= most; n++) {
    const words: Tree[] = bySize[n - 1].flatMap((rest) => letters.map((name) => [...rest, { name }]));
    for (let k = unital ? 0 : 1; k < n; k++)
      for (const inside of bySize[k])
        for (const rest of bySize[n - 1 - k]) for (const name of operators) words.push([...rest, { name, inside }]);
    bySize.push(words);
  }
  return unital ? bySize : [[], ...bySize.slice(1)];
}

const NONE: Values = new Map();

/** Every substitution that turns the pattern into the word. */
export function matches(
  pattern: Tree,
  word: Tree,
  mayBeEmpty: readonly string[] = [],
  values: Values = NONE,
): Values[] {
  if (pattern.length === 0) return word.length === 0 ? [values] : [];
  const head = pattern[0];
  const found: Values[] = [];
  if (isVariable(head))
    for (let n = pattern.length === 1 ? word.length : 0; n <= word.length; n++) {
      const [value, known] = [word.slice(0, n), values.get(head.name)];
      if ((n === 0 && !mayBeEmpty.includes(head.name)) || (known && show(known) !== show(value))) continue;
      found.push(...matches(pattern.slice(1), word.slice(n), mayBeEmpty, new Map(values).set(head.name, value)));
    }
  else if (word[0]?.name === head.name)
    for (const more of matches(head.inside ?? [], word[0].inside ?? [], mayBeEmpty, values))
      found.push(...matches(pattern.slice(1), word.slice(1), mayBeEmpty, more));
  return found;
}

export interface Place {
  readonly path: readonly number[];
  readonly start: number;
  readonly end: number;
  readonly subword: Tree;
  readonly put: (other: Tree) => Tree;
}

/** The function, computed once for each tree. */
export function once<A>(compute: (word: Tree) => A) {
  const known = new WeakMap<Tree, A>();
  return (word: Tree) => known.get(word) ?? (known.set(word, compute(word)).get(word) as A);
}

/** Every non-empty subword. */
export const places: (word: Tree) => readonly Place[] = once((word) =>
  word.flatMap(({ name, inside = [] }, start) => [
    ...word.slice(start).map((_, n): Place => {
      const end = start + n + 1;
      return {
        path: [],
        start,
        end,
        subword: word.slice(start, end),
        put: (other) => [...word.slice(0, start), ...other, ...word.slice(end)],
      };
    }),
    ...places(inside).map((place) => ({
      ...place,
      path: [start, ...place.path],
      put: (other: Tree) => word.with(start, { name, inside: place.put(other) }),
    })),
  ]),
);

export const PRIME = 101;

/** A subspace over GF(101), kept in echelon form. Vectors map words, as text, to residues. */
export class Span {
  private readonly rows = new Map<string, Map<string, number>>();

  get dimension() {
    return this.rows.size;
  }

  has(terms: readonly [Tree, number][]) {
    return this.reduce(terms).size === 0;
  }

  add(terms: readonly [Tree, number][]) {
    const row = this.reduce(terms);
    if (row.size === 0) return;
    const pivot = [...row.keys()].sort()[0];
    const inverse = [...Array(PRIME).keys()].find((n) => (n * (row.get(pivot) ?? 0)) % PRIME === 1) ?? 0;
    this.rows.set(pivot, new Map([...row].map(([word, c]) => [word, (c * inverse) % PRIME])));
  }

  private reduce(terms: readonly [Tree, number][]) {
    const vector = new Map<string, number>();
    const add = (word: string, c: number) => {
      const sum = ((((vector.get(word) ?? 0) + c) % PRIME) + PRIME) % PRIME;
      if (sum === 0) vector.delete(word);
      else vector.set(word, sum);
    };
    for (const [word, c] of terms) add(show(word), c);
    for (;;) {
      const pivot = [...vector.keys()].sort()[0];
      const [row, c] = [this.rows.get(pivot), vector.get(pivot) ?? 0];
      if (row === undefined) return vector;
      for (const [word, entry] of row) add(word, -c * entry);
    }
  }
}

/** The part of the ideal that lies in the span of `words`, for relations whose terms all have one size. */
export function idealAmong(
  words: readonly Tree[],
  relations: readonly (readonly [Tree, number][])[],
  mayBeEmpty: readonly string[],
): Span {
  const span = new Span();
  for (const word of words)
    for (const { subword, put } of places(word))
      for (const relation of relations)
        for (const values of matches(relation[0][0], subword, mayBeEmpty))
          span.add(relation.map(([term, c]) => [put(substitute(term, values)), c]));
  return span;
}
