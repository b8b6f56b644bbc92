import { GREEK_NAMES, nameKey, spelledOut } from '@shirshov/notation';
import { InputError, printRoots, printScalar, quote } from '@shirshov/scalars';
import { ranking } from '../orders/criteria/deglex.ts';
import type { Criterion } from '../orders/order.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { descendingTerms, type Polynomial } from '../terms/polynomial.ts';
import { isAssociative, isCommutative } from '../terms/signature.ts';
import { integersNote } from './data/system.ts';

const LARGEST_INTEGER = 2 ** 31 - 1;
const DEFAULT_BOUND = 10;
const NAME = /[\p{L}_][\p{L}\p{M}0-9_]*/gu;

function refuse(cause: string): never {
  throw new InputError(`this theory cannot be written for Singular: ${cause}`);
}

/** A letter with an index, or a Greek name, is no word of Singular's. Any other name gets a "_" to be safe. */
function singularNames(names: readonly string[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    names.map((ours) => {
      const plain = spelledOut(ours).replace(/\^-1$/, '_inv').replace('^*', '_adj');
      const isSafe = /^[A-Za-z](?:_?\d+|_\w+)?$/.test(plain) || GREEK_NAMES.has(plain.replace(/_?\d+$/, ''));
      let name = isSafe ? plain : `${plain.replace(/\W/gu, 'u').replace(/^_/, 'g_')}_`;
      while (taken.has(name)) name += '_';
      taken.add(name);
      return [nameKey(ours), name];
    }),
  );
}

/** The generators from the greatest down, and Singular's ordering on them. */
function orderingOf<K>({ words, order }: System<K>): { letters: SymbolId[]; ordering: string } {
  const { alphabet, signature } = words;
  const unknown = (): never => refuse(`it has no ordering like ${quote(order?.name ?? 'none')}`);
  const criteria = order?.criteria ?? unknown();
  const isLex = (step: Criterion): boolean =>
    isCommutative(signature) && step.kind === 'recursive' && step.rank.length === 0;
  const isWtlex = (step: Criterion): boolean => step.kind === 'weight' && step.from !== undefined;
  const end = criteria.findIndex(
    (step) => isLex(step) || isWtlex(step) || step.kind === 'deglex' || step.kind === 'deglex-right',
  );
  const last = criteria[end];
  const letters = alphabet.generators.toSorted(ranking(words, 'rank' in last ? last.rank : [])).reverse();
  const keys = letters.map((letter) => nameKey(alphabet.name(letter)));
  const weights = (step: Criterion): number[] => {
    if (step.kind === 'size') return keys.map(() => 1);
    if (step.kind === 'weight')
      return keys.map((key) => step.letters.find(({ name }) => nameKey(name) === key)?.weight ?? 2);
    const counted = step.kind === 'count' ? [step.symbol] : step.kind === 'counts' ? step.symbols : unknown();
    return keys.map((key) => Number(counted.map(nameKey).includes(key)));
  };
  const rows = criteria.slice(0, end).map(weights);
  const own = last.kind !== 'weight' ? [] : last.from === 'left' ? weights(last) : unknown();
  if ([...rows.flat(), ...own].some((weight) => weight > 2 ** 15)) refuse('a weight is too large');
  const final = isWtlex(last) ? `Wp(${own.join(', ')})` : isLex(last) ? 'lp' : last.kind === 'deglex' ? 'Dp' : 'dp';
  return {
    letters,
    ordering: rows.length === 0 ? final : `(${rows.map((row) => `a(${row.join(', ')}), `).join('')}${final})`,
  };
}

function relationsOf<K>(system: System<K>): Polynomial<K>[] {
  const { alphabet, signature } = system.words;
  if (alphabet.operations.length > 0 || !isAssociative(signature))
    refuse('it has operators, or a product that is not associative');
  if (signature.sorts) refuse('it has sorts');
  if (signature.multiplication) refuse(`it has the product ${signature.multiplication.name}`);
  if (system.obstacle !== undefined) refuse(system.obstacle);
  if (signature.generators.isEmpty()) refuse('it declares no generators');
  return system
    .layers()
    .flat()
    .map((rule) => {
      const isConcrete =
        rule.kind === 'pattern' && !system.words.symbols(rule.lhs).some((symbol) => alphabet.isVariable(symbol));
      return isConcrete ? rule.relation : refuse('variables, exponents and code stand for infinitely many relations');
    });
}

/**
 * A script with which Singular computes the reduced basis of a presentation without operators. In a free algebra it
 * needs a bound on the length of words. The default is 10, or twice the longest word of the relations.
 */
export function singularScript<K>(system: System<K>, bound?: number): string {
  const { words, algebra } = system;
  const { ring } = algebra;
  const relations = relationsOf(system);
  const { letters, ordering } = orderingOf(system);
  const roots = printRoots(ring);
  if (ring.name === 'ZZ' || ring.characteristic > LARGEST_INTEGER) refuse(`it does not compute over ${ring.name}`);
  if (ring.variety) refuse('the parameters must not be bound by an equation in several of them');
  if (roots.length > 0 && ring.parameters.size > 1) refuse('an algebraic number must be the only parameter');
  const ours = [...ring.parameters.keys(), ...letters.map((letter) => words.alphabet.name(letter))];
  const names = singularNames(ours);
  const named = (name: string): string => names.get(nameKey(name)) ?? name;
  const letter = (symbol: SymbolId): string => named(words.alphabet.name(symbol));
  const polynomials = relations.map((f) => descendingTerms(f, system.compare));
  const written = polynomials.map((terms) =>
    terms
      .map(({ word, coefficient }) => {
        // After a power, Singular would read the 2/3 of q^2/3 as the exponent.
        const scalar = printScalar(ring, coefficient)
          .replace(NAME, named)
          .replace(/(\^\d+)\//g, '$1 /');
        const factor = /^-?[\w/^*]+$/.test(scalar) ? scalar : `(${scalar})`;
        return [factor, ...words.prefixes(word).map((w) => letter(words.symbol(w)))]
          .join('*')
          .replace(/^(-?)1\*/, '$1');
      })
      .join(' + ')
      .replaceAll('+ -', '- '),
  );
  const longest = polynomials.flat().reduce((most, { word }) => Math.max(most, words.size(word)), 2);
  const isFree = !isCommutative(words.signature);
  if (isFree && bound !== undefined && bound < longest) refuse(`its bound must be at least ${longest}`);
  const field = [ring.characteristic, ...[...ring.parameters.keys()].map(named)];
  const lines = [
    ...integersNote(system).map((line) => `// ${line}`),
    ...(isFree ? ['LIB "freegb.lib";'] : []),
    ...ours.filter((name) => named(name) !== spelledOut(name)).map((name) => `// ${named(name)} stands for ${name}`),
    `ring base = ${field.length > 1 ? `(${field.join(', ')})` : field[0]}, (${letters.map(letter).join(', ')}), ${ordering};`,
    ...roots.map(({ polynomial }) => `minpoly = ${polynomial.replace(NAME, named)};`),
    ...(isFree
      ? [
          `int bound = ${bound ?? Math.max(DEFAULT_BOUND, 2 * longest)}; // on the length of words`,
          'def free = freeAlgebra(base, bound);',
          'setring free;',
        ]
      : []),
    'option(redSB);',
    'option(redTail);',
    'short = 0;',
    `ideal given =\n  ${written.join(',\n  ') || 0};`,
    `string(${isFree ? 'twostd' : 'std'}(given));`,
    'quit;',
  ];
  return lines.join('\n');
}
