import type { ValueComparison } from '@shirshov/notation';
import { derivation, isAdjointName, spelledOut } from '@shirshov/notation';
import { shortFormData } from '@shirshov/reports';
import {
  type Conditional,
  latexSymbol,
  listed,
  type TypesetRelation,
  type TypesetSystem,
  text,
  textWidth,
} from '@shirshov/reports/latex';
import { type Exponent, isGeneric, subsets } from '@shirshov/scalars';
import type { SchematicRule } from '../../exponents/algebra.ts';
import { kindFor } from '../../orders/criteria/index.ts';
import type { OrderTypesetter } from '../../orders/criterion.ts';
import type { Statement } from '../../system/statements.ts';
import type { SortedRelation } from '../../system/written.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { arityOf, fixityOf } from '../../terms/arguments.ts';
import { instantiateAll } from '../../terms/patterns.ts';
import { kindOfProduct } from '../../terms/product.ts';
import { multiplicationOf } from '../../terms/signature.ts';
import { admitsOne } from '../../terms/sorts.ts';
import { EMPTY } from '../../terms/word-table.ts';
import { hasGenericDenominator, indexing, integersOf } from '../data/system.ts';
import { sortsData, unorientedRelations, variablesOfRelation } from '../sorts.ts';
import { latexBounds, latexSchematicWord } from './exponents.ts';
import { latexRoots } from './formulas.ts';
import type { Entry, Typesetter } from './typesetter.ts';

const withExponents = <K>({ rules: [rule] }: Entry<K>): SchematicRule<K> | undefined =>
  rule.kind === 'exponents' ? rule.schematic : undefined;

/** The variables that may not be 1. */
const nonEmptyIn = <K>({ system }: Typesetter<K>, entry: Entry<K>): readonly SymbolId[] =>
  entry.statement?.nonEmpty ?? ((system.words.signature.unital && withExponents(entry)?.variables) || []);

export const conditionsOf = <K>(
  tex: Typesetter<K>,
  nonEmpty: readonly SymbolId[],
  exponents: readonly Exponent[] = [],
): string[] => [
  ...(nonEmpty.length === 0 ? [] : [`${nonEmpty.map((v) => tex.symbol(v)).join(', ')} \\neq 1`]),
  ...latexBounds(exponents),
];

const comparisonsOf = <K>(tex: Typesetter<K>, comparisons: readonly ValueComparison[]): string[] =>
  comparisons.map(
    ({ greater, lesser, strict }) => `${tex.symbol(greater)} ${strict ? '>' : '\\geq'} ${tex.symbol(lesser)}`,
  );

function formulaOf<K>(tex: Typesetter<K>, entry: Entry<K>): string[] | undefined {
  const schematic = withExponents(entry);
  const [rule] = entry.rules;
  const statement = rule.kind === 'conditional' ? { left: rule.left, sign: '=', right: rule.right } : entry.statement;
  if (statement === undefined) return schematic && tex.schematicRule(schematic);
  const [first, ...others] = tex.terms(statement.right);
  return [...tex.terms(statement.left), `${statement.sign === '->' ? '\\to' : '='} ${first}`, ...others];
}

/** The left sides of a statement. One with 1 for a variable is none if the relation then says 0 = 0. */
function leftSides<K>(tex: Typesetter<K>, { rules, nonEmpty }: Statement<K>): Conditional[] {
  const { words } = tex.system;
  const elements = ({ variables }: (typeof rules)[number]): SymbolId[] =>
    variables.filter((v) => admitsOne(words, v) && !words.alphabet.isIndex(v));
  const written = (rule: (typeof rules)[number], excluded: readonly SymbolId[]): Conditional => ({
    formula: [tex.word(rule.kind === 'pattern' ? rule.lhs : EMPTY)],
    conditions: conditionsOf(tex, excluded),
  });
  const vanishes = subsets(elements(rules[0]).filter((v) => !nonEmpty.includes(v))).some((emptied) =>
    instantiateAll(rules[0].relation, new Map(emptied.map((v) => [v, EMPTY]))).isZero(),
  );
  return vanishes ? rules.map((rule) => written(rule, elements(rule))) : [written(rules[0], nonEmpty)];
}

function typesetRelation<K>(tex: Typesetter<K>, entry: Entry<K>): TypesetRelation {
  const { words } = tex.system;
  const {
    label,
    layer,
    statement,
    rules: [rule],
  } = entry;
  const schematic = withExponents(entry);
  const conditional = rule.kind === 'conditional' ? rule : undefined;
  const conditions = (): string[] => [
    ...comparisonsOf(tex, conditional?.comparisons ?? []),
    ...conditionsOf(tex, conditional?.nonEmpty ?? nonEmptyIn(tex, entry), schematic?.exponents),
  ];
  const variables = (statement?.rules[0] ?? schematic ?? conditional)?.variables ?? [];
  return {
    label,
    isBase: layer !== tex.system,
    sign: statement?.sign ?? (conditional ? '=' : schematic && '->'),
    description: rule.description,
    written: () => {
      const formula = formulaOf(tex, entry);
      return formula && { formula, conditions: conditions() };
    },
    leftSides: () =>
      statement
        ? leftSides(tex, statement)
        : [{ formula: [latexSchematicWord(words, schematic?.lhs ?? [], tex.notation)], conditions: conditions() }],
    variables: variables.filter((v) => !words.alphabet.isIndex(v)).map((v) => words.alphabet.name(v)),
    exponents: schematic?.exponents.map(({ name }) => name) ?? [],
    hasExceptions: conditional !== undefined || nonEmptyIn(tex, entry).length > 0,
    isGround: rule.kind === 'pattern' && rule.isGround,
  };
}

function typesetUnoriented<K>(tex: Typesetter<K>, relation: SortedRelation<K>): TypesetRelation {
  const { words } = tex.system;
  const { name, left, sign, right } = relation;
  const nonEmpty = relation.nonEmpty.filter((v) => admitsOne(words, v));
  const conditions = [...comparisonsOf(tex, relation.comparisons), ...conditionsOf(tex, nonEmpty)];
  const variables = variablesOfRelation(relation).map((v) => words.alphabet.name(v));
  const [first, ...others] = tex.terms(right);
  return {
    label: { latex: text(name), width: textWidth(name) },
    isBase: false,
    sign,
    description: name,
    written: () => ({
      formula: [...tex.terms(left), `${sign === '->' ? '\\to' : '='} ${first}`, ...others],
      conditions,
    }),
    leftSides: () => [{ formula: tex.terms(left), conditions }],
    variables,
    exponents: [],
    hasExceptions: nonEmpty.length > 0,
    isGround: variables.length === 0,
  };
}

function typesetSorts<K>({ system }: Typesetter<K>): TypesetSystem['sorts'] {
  const { alphabet } = system.words;
  const data = sortsData(system);
  return (
    data && {
      ...data,
      letters: (kind, names) => names.map((name) => ({ name, sort: alphabet.sort(alphabet.letter(name, kind)) ?? '' })),
    }
  );
}

/** What the writers of LaTeX need to know of a system. */
export function typesetSystem<K>(tex: Typesetter<K>): TypesetSystem {
  const { system, all } = tex;
  const { words, setting, order } = system;
  const { alphabet, signature } = words;
  const { ring } = system.algebra;
  const letters = [0, 1].map((i) => tex.symbol(setting.variable(i)));
  const setter: OrderTypesetter = { words, letters, name: latexSymbol, bracket: tex.bracket.bind(tex), listed };
  const phrases = order?.criteria?.flatMap((criterion) => kindFor(signature, criterion).items(criterion, setter));
  const d = derivation(alphabet);
  return {
    all,
    most: (limit) => (all ? Number.POSITIVE_INFINITY : limit),
    name: setting.theory.name,
    description: setting.theory.description,
    ring: {
      name: ring.name,
      characteristic: ring.characteristic,
      isGeneric: isGeneric(ring),
      parameters: [...ring.parameters.keys()].filter((name) => !ring.families?.names.includes(name)),
      families: ring.families?.names,
      roots: latexRoots(ring),
      hasVariety: ring.variety !== undefined,
    },
    parameters: [...setting.parameters].map(([name, value]) =>
      ring.parameters.has(spelledOut(name)) ? { name } : { name, value: tex.scalar(value) },
    ),
    integers: integersOf(system),
    shortForm: () => setting.theory.expansion && shortFormData(setting.theory.expansion),
    product: kindOfProduct(multiplicationOf(signature)),
    productName: signature.multiplication?.title ?? signature.multiplication?.name,
    unital: signature.unital,
    involution: signature.generators.some(isAdjointName),
    sorts: typesetSorts(tex),
    generators: signature.generators.toArray(),
    operators: alphabet.operators.map((operator) => ({
      name: alphabet.name(operator),
      arity: arityOf(words, operator),
      isPrefix: fixityOf(words, operator) === 'prefix',
      floor: tex.notation === 'floor' && !alphabet.shape(operator) ? tex.bracket(operator, letters[0]) : undefined,
    })),
    ...indexing(system),
    letter: letters[0],
    prime: d === undefined ? undefined : tex.bracket(d, letters[0]),
    // A criterion that has been tied once cannot break a later tie.
    order: order && { description: order.description, criteria: phrases && [...new Set(phrases)] },
    hasBase: system.base !== undefined,
    relations: [
      ...tex.entries.map((entry) => typesetRelation(tex, entry)),
      ...unorientedRelations(system).map((relation) => typesetUnoriented(tex, relation)),
    ],
    isZero: () => system.reducer.index.ruleForOne !== undefined,
    hasGenericDenominator: () => hasGenericDenominator(system),
    assumed: () => tex.scalars(setting.assumptions()),
  };
}
