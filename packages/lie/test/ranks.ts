// Lie algebras with one operator P, inside the free associative algebra with that operator, by plain linear algebra.

type Element = ReadonlyMap<string, number>;

/** The dimensions by size, modulo a prime, for one relation that is multilinear and homogeneous, with no coefficients. */
export function dimensionsByRank(relation: string, generators: string[], maxSize: number, prime: number): number[] {
  const collect = (terms: (readonly [string, number])[]): Element => {
    const sum = new Map<string, number>();
    for (const [word, c] of terms) sum.set(word, ((((sum.get(word) ?? 0) + c) % prime) + prime) % prime);
    return new Map([...sum].filter(([, c]) => c !== 0));
  };
  const combine = (a: number, f: Element, b: number, g: Element): Element =>
    collect([...[...f].map(([w, c]) => [w, a * c] as const), ...[...g].map(([w, c]) => [w, b * c] as const)]);
  const times = (f: Element, g: Element): Element =>
    collect([...f].flatMap(([u, a]) => [...g].map(([v, b]) => [u + v, a * b] as const)));
  const bracket = (f: Element, g: Element): Element => combine(1, times(f, g), -1, times(g, f));
  const P = (f: Element): Element => new Map([...f].map(([word, c]) => [`(${word})`, c]));

  function basisOf(elements: Element[]): Element[] {
    const rows: Element[] = [];
    for (let f of elements) {
      for (const row of rows) {
        const [[pivot, c]] = row;
        if (f.has(pivot)) f = combine(c, f, -(f.get(pivot) ?? 0), row);
      }
      if (f.size > 0) rows.push(f);
    }
    return rows;
  }

  function evaluate(values: Record<string, Element>): Element {
    const text = [...relation.replaceAll(' ', '')];
    const term = (): Element => {
      const first = text.shift() ?? '';
      if (first !== 'P' && first !== '[') return values[first] ?? new Map();
      if (first === 'P') text.shift();
      const inside = sum();
      return first === 'P' ? P(inside) : bracket(inside, sum());
    };
    const sum = (): Element => {
      let total = term();
      for (let sign = text.shift(); sign === '+' || sign === '-'; sign = text.shift())
        total = combine(1, total, sign === '+' ? 1 : -1, term());
      return total;
    };
    return combine(1, sum(), -1, sum());
  }

  const [free, ideal]: Element[][][] = [[[]], [[]]];
  const assignments = (names: string[], size: number): Record<string, Element>[] =>
    names.length === 0
      ? Array.from({ length: size === 0 ? 1 : 0 }, () => ({}))
      : free.flatMap((layer, k) =>
          k < 1 || k > size
            ? []
            : assignments(names.slice(1), size - k).flatMap((rest) => layer.map((f) => ({ ...rest, [names[0]]: f }))),
        );
  const variables = [...new Set(relation.match(/[uvw]/g))];
  const [word] = evaluate(Object.fromEntries(variables.map((v) => [v, new Map([[v, 1]])]))).keys();
  const operators = word.split('(').length - 1;
  for (let n = 1; n <= maxSize; n++) {
    const from = (layers: Element[][]): Element[] => [
      ...layers[n - 1].map(P),
      ...layers.slice(0, n).flatMap((layer, k) => layer.flatMap((f) => free[n - k].map((g) => bracket(f, g)))),
    ];
    free.push(basisOf(n === 1 ? generators.map((x) => new Map([[x, 1]])) : from(free)));
    ideal.push(basisOf([...from(ideal), ...assignments(variables, n - operators).map(evaluate)]));
  }
  return free.map((layer, n) => layer.length - ideal[n].length);
}
