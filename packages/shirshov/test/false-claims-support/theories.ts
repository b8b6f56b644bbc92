// Random theories, in the form that a certificate has them, and their neighbours.

import fc from 'fast-check';
import { Arithmetic, letter, monomial } from './arithmetic.ts';
import type { Relation, Theory } from './truth.ts';

export class Dice {
  private readonly numbers: Iterator<number>;

  constructor(salt: number) {
    const seed = fc.readConfigureGlobal().seed + 7919 * salt;
    [this.numbers] = fc.sample(fc.noBias(fc.infiniteStream(fc.noBias(fc.nat()))), { seed, numRuns: 1 });
  }

  below(n: number): number {
    return this.numbers.next().value % n;
  }

  oneIn(n: number): boolean {
    return this.below(n) === 0;
  }

  pick<A>(choices: readonly A[]): A {
    return choices[this.below(choices.length)];
  }

  shuffled<A>(list: readonly A[]): A[] {
    const rest = [...list];
    return list.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }
}

export type Feature = 'operators' | 'variables' | 'exponents' | 'indices';

/** A product, without the factors 1 that a certificate may not have. */
export const product = (...factors: string[]) => factors.filter((factor) => factor !== '1').join('*') || '1';

/** The factors in their sequence, with some runs put into brackets. */
function nested(dice: Dice, factors: readonly string[], brackets: readonly string[], unital: boolean): string {
  const word = [...factors];
  for (const name of brackets) {
    const start = dice.below(Math.max(word.length, 1));
    const length = unital && dice.oneIn(6) ? 0 : 1 + (dice.oneIn(3) ? dice.below(3) : 0);
    word.splice(start, 0, `${name}(${product(...word.splice(start, length))})`);
  }
  return product(...word);
}

export function randomWord(dice: Dice, theory: Theory, size: number): string {
  const brackets = Array.from({ length: theory.operators.length > 0 ? dice.below(Math.max(size, 1)) : 0 }, () =>
    theory.indices ? `P_${dice.pick(theory.indices.generators) ?? 'i'}` : 'P',
  );
  const letters = Array.from({ length: size - brackets.length }, () => dice.pick(theory.generators));
  return nested(dice, letters, brackets, theory.unital);
}

/** Most have a right side that is made of the left side's parts, and so have a fair chance to be oriented and a basis. */
export function randomRelation(dice: Dice, theory: Theory, name: string): Relation {
  const { generators, operators, indices, parameters, unital } = theory;
  const some = <A>(most: number, make: (i: number) => A) =>
    Array.from({ length: dice.below(most + 1) }, (_, i) => make(i));
  const variables = theory.variables.slice(0, dice.below(theory.variables.length + 1) || Number(dice.oneIn(2)));
  const brackets =
    operators.length === 0
      ? []
      : [0, ...some(1, () => 1)].map((i) => (indices ? `P_${i && !dice.oneIn(4) ? 'b' : 'a'}` : 'P'));
  const letters = some(variables.length + brackets.length > 1 ? 1 : 2, () => dice.pick(generators));
  if (variables.length + letters.length === 0 || operators.length === 0) letters.push(dice.pick(generators));
  const parts = dice.shuffled([...variables, ...letters]);
  const exponents =
    theory.exponents && !dice.oneIn(4)
      ? theory.exponents.slice(0, variables.length === 0 && dice.oneIn(4) ? 2 : 1)
      : [];
  for (const n of exponents) {
    const place = dice.below(parts.length);
    if (brackets.length > 0 && dice.oneIn(3)) brackets.push(`P^${n}`);
    else if (parts.includes('u') && dice.oneIn(2)) parts[parts.indexOf('u')] += `^${n}`;
    else
      parts.splice(
        place + dice.below(2),
        0,
        `${dice.pick([...generators, ...(unital ? ['(x*x)', `(x*${generators.at(-1)})`] : [])])}^${n}`,
      );
  }
  const scalars = [
    '1',
    '1',
    '1',
    '2',
    '3',
    ...parameters.flatMap((q) => (q === 'q' ? ['q', '(q + 1)', '1/q'] : ['lambda_a'])),
  ];
  for (const n of exponents) {
    scalars.push(`(${n} + 1)`, `2^${n}`, `(-1)^${n}`, n);
    if (parameters.includes('q')) scalars.push(`q^${n}`, `1/(q^${n} + 1)`, `1/((1/q)^${n} + 1)`);
  }
  const left = nested(dice, parts, brackets, unital);
  const term = () => {
    const kept = parts.filter((part) => !dice.oneIn(variables.includes(part) ? 12 : 3));
    const around = brackets
      .filter(() => !dice.oneIn(3))
      .map((P) => (brackets.includes('P_b') ? dice.pick([P, P, 'P_{a*b}', 'P_{b*a}']) : P));
    if (!unital && kept.every((part) => part.includes('^'))) kept.push('x');
    return nested(dice, dice.oneIn(2) ? kept : dice.shuffled(kept), around, unital);
  };
  const sign = !indices && dice.oneIn(5) ? '=' : '->';
  const ring = new Arithmetic(101, theory.product === 'commutative');
  const sample = {
    n: 2,
    m: 3,
    a: '0',
    b: '1',
    ...Object.fromEntries([...'xyuv'].map((x) => [x, monomial([letter(x)])])),
  };
  const wordOf = (text: string) => [...ring.formula(text)(sample).values()][0][0];
  const terms = [term(), term(), term(), term()].filter((text) =>
    sign === '=' ? text !== left : ring.deglex(wordOf(left), wordOf(text)) > 0,
  );
  const right = [...new Set(terms)]
    .slice(0, dice.pick([0, 1, 1, 1, 2, 2]))
    .map((word, i) => `${i > 0 ? dice.pick([' + ', ' - ']) : ''}${product(dice.pick(scalars), word)}`);
  return {
    name,
    left,
    sign,
    right: right.join('') || '0',
    nonEmpty: unital ? variables.filter(() => dice.oneIn(2)) : [],
    ...(exponents.length > 0 && { exponents: exponents.map((name) => ({ name, least: dice.pick([0, 0, 1, 2]) })) }),
  };
}

export function randomTheory(dice: Dice, features: readonly Feature[]): Theory {
  const has = (feature: Feature) => features.includes(feature);
  const field = dice.pick(['QQ', 'QQ', 'QQ', 'QQ', 'GF(2)', 'GF(3)', 'GF(7)']);
  const hasParameter = field === 'QQ' && dice.oneIn(2);
  const theory: Theory = {
    field,
    parameters: hasParameter ? [has('indices') ? 'lambda' : 'q'] : [],
    operators: has('operators') ? ['P'] : [],
    generators: has('indices') || (has('operators') && !dice.oneIn(3)) ? ['x'] : ['x', 'y'],
    variables: has('variables') ? ['u', 'v'].slice(0, has('exponents') ? 1 : 2) : [],
    unital: !dice.oneIn(4),
    ...(dice.oneIn(4) && { product: 'commutative' }),
    ...(has('exponents') && { exponents: ['n', 'm'] }),
    ...(has('indices') && {
      indexed: hasParameter ? ['P', 'lambda'] : ['P'],
      indices: { generators: ['i', 'j'], variables: ['a', 'b'] },
    }),
    relations: [],
  };
  return { ...theory, relations: ['r1', 'r2'].slice(dice.below(2)).map((name) => randomRelation(dice, theory, name)) };
}

/** The theory with one thing changed. Some changes do not apply, and leave it as it is. */
export function neighbour(dice: Dice, theory: Theory): Theory {
  const { relations, product: kind, ...others } = theory;
  const place = dice.below(relations.length);
  const r = relations[place];
  const edited = (change: Partial<Relation>) => ({ ...theory, relations: relations.with(place, { ...r, ...change }) });
  const variablesIn = (text: string) => theory.variables.filter((name) => new RegExp(`\\b${name}\\b`).test(text));
  const stranger = () => {
    const { variables, exponents, indices } = theory;
    const own = indices?.variables.includes('a') && indices.variables.includes('b');
    if (indices && !own) return theory;
    const setting = {
      ...theory,
      variables: variables.filter((u) => 'uv'.includes(u)),
      exponents: exponents?.filter((n) => 'nm'.includes(n)),
    };
    return { ...theory, relations: [...relations, randomRelation(dice, setting, 'more')] };
  };
  const changes = [
    stranger,
    stranger,
    () =>
      edited({ right: r.right === '0' ? randomWord(dice, theory, 1) : r.right.replace(/^-?/, (sign) => `${sign}2*`) }),
    () => edited({ right: r.right.replace(/ [+-] [^()]*$/, '').replace(/x(?!.*x)/, theory.generators.at(-1)) }),
    () => edited({ sign: r.sign === '=' ? '->' : '=' }),
    () => ({ ...others, relations, ...(!kind && { product: 'commutative' }) }),
    () => ({ ...theory, unital: !theory.unital }),
    () => (theory.parameters.length > 0 ? theory : { ...theory, field: dice.pick(['QQ', 'GF(2)', 'GF(3)']) }),
  ];
  if (variablesIn(r.left).length > 0)
    changes.push(...[[], variablesIn(r.left)].map((nonEmpty) => () => edited({ nonEmpty })));
  if (r.exponents)
    changes.push(
      ...[0, 2].map((least) => () => edited({ exponents: r.exponents.map(({ name }) => ({ name, least })) })),
    );
  return dice.pick(changes)();
}

export function theoryFile(theory: Theory): string {
  const { field, indexed = [], indices, exponents = [] } = theory;
  const list = (keyword: string, names: readonly string[] = []) =>
    names.length === 0
      ? []
      : [`${keyword} ${names.map((name) => (indexed.includes(name) ? `${name}_a` : name)).join(', ')}`];
  const relation = ({ name, left, sign, right, nonEmpty = [], exponents = [] }: Relation) => {
    const where = [...nonEmpty.map((u) => `${u} != 1`), ...exponents.map(({ name, least }) => `${name} >= ${least}`)];
    return `relation ${name}: ${left} ${sign} ${right.replace(/\{(.)\*(.)\}/g, '{$1$2}')} ${list('where', where)}`;
  };
  return [
    `field ${field}`,
    ...list('indices', indices?.variables),
    ...['parameters', 'operators', 'generators', 'variables'].flatMap((keyword) => list(keyword, theory[keyword])),
    ...list('exponents', exponents),
    `product ${theory.product ?? 'associative'}`,
    ...(theory.unital ? [] : ['nonunital']),
    'order deglex',
    ...theory.relations.map(relation),
  ].join('\n');
}
