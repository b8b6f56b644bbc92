// Certificates that are right in all but one respect, or in all. Only the judge says which claims are false.

import {
  Budget,
  type Certificate,
  certificateOfCheck,
  certificateOfCompletion,
  certificateOfReduction,
  check,
  compile,
  complete,
  InputError,
  LimitError,
  parseTheory,
  type System,
  type Verification,
  verifyCertificate,
} from 'shirshov';
import { textOf } from './arithmetic.ts';
import { type Dice, neighbour, product, randomRelation, randomWord, theoryFile } from './theories.ts';
import { GENERIC, type Judge, type Relation, type Theory } from './truth.ts';

const DEGLEX = { criteria: [{ kind: 'deglex', rank: [] }] };

/** The result, unless the input is refused or is too much work. */
function attempt<A>(compute: () => A): A | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) return undefined;
    throw error;
  }
}

function budgetOf(maxSteps: number): Budget {
  const budget = new Budget();
  budget.impose({ maxSteps });
  return budget;
}

export const verified = (certificate: Certificate): Verification | undefined =>
  attempt(() => verifyCertificate(JSON.parse(JSON.stringify(certificate)), { budget: budgetOf(300_000) }));

const byEngine = (theory: Theory, make: (system: System) => Certificate) =>
  attempt(() => make(compile(parseTheory(theoryFile(theory)), { budget: budgetOf(15_000) })));

const verdictOn = (theory: Theory) =>
  byEngine(theory, (system) => certificateOfCheck(check(system, { maxSize: 5, stopAtFailure: true })));

function claiming(theory: Theory, claim: Certificate['claim'], compositions: Certificate['compositions']): Certificate {
  const isVerdict = claim.kind === 'proved' || claim.kind === 'refuted';
  const assumes = JSON.stringify([theory.relations, compositions]).includes('1/q') ? ['q'] : [];
  return { format: 2, claim, theory: { ...theory, order: isVerdict ? DEGLEX : undefined }, assumes, compositions };
}

/** A step at random values, which need not keep the relation's conditions, and the two sides that it stands for. */
function randomStep(dice: Dice, theory: Theory, relation = dice.pick(theory.relations)) {
  const occurs = (name: string) => new RegExp(`(?<![a-z])${name}(?![a-z])`).test(`${relation.left} ${relation.right}`);
  const values = Object.fromEntries([
    ...theory.variables
      .filter(occurs)
      .map((u) => [u, randomWord(dice, theory, dice.pick(theory.unital ? [0, 1, 1, 2] : [1]))]),
    ...(relation.exponents ?? []).map(({ name }) => [name, String(dice.pick([0, 0, 1, 2]))]),
    ...(theory.indices?.variables ?? []).filter(occurs).map((a) => [a, dice.pick(theory.indices.generators)]),
  ]);
  const [left, right] = [relation.left, relation.right].map((text) =>
    text
      .replace(/(?<![a-z])[a-z](?![a-z])(?=(\^)?)/g, (name, power) =>
        name in values ? (power ? `(${values[name]})` : values[name]) : name,
      )
      .replace(/(?<![\w^])1\*(?=[A-Za-z1])|\*1(?![\w/])/g, ''),
  );
  const step = { coefficient: '1', context: '⋆', relation: relation.name, values };
  const negated = right.replace(/\([^()]*\)| [+-] /g, (part) => ({ ' + ': ' - ', ' - ': ' + ' })[part] ?? part);
  return { step, left, right, difference: right === '0' ? left : `${left} - ${negated}` };
}

/** The monomials of the left sides are always a basis, so their proof lists the ambiguities of the theory. */
function* proofs(dice: Dice, theory: Theory): Generator<Certificate> {
  yield claiming(theory, { kind: 'proved' }, []);
  const listed = verdictOn({ ...theory, relations: theory.relations.map((r) => ({ ...r, right: '0' })) });
  if (listed?.claim.kind !== 'proved') return;
  const { variables, exponents, indices } = listed.theory;
  const proof = (compositions: Certificate['compositions']) =>
    claiming(
      {
        ...theory,
        variables,
        exponents: exponents ?? theory.exponents,
        indices: indices && { ...indices, generators: theory.indices.generators },
      },
      { kind: 'proved' },
      compositions,
    );
  yield proof(listed.compositions);
  yield proof(listed.compositions.filter(() => dice.oneIn(2)));
  // Each composition is, after all, its first side minus its second.
  yield proof(
    listed.compositions.map((c) =>
      c.first
        ? {
            ...c,
            steps: [
              { ...c.first, coefficient: '1' },
              { ...c.second, coefficient: '-1' },
            ],
          }
        : c,
    ),
  );
  // The ambiguities of each relation with itself, honestly resolved, and none of one with another.
  const alone = theory.relations.map((r) => verdictOn({ ...theory, relations: [r] }));
  if (alone.length > 1) yield proof(alone.flatMap((c) => (c?.claim.kind === 'proved' ? c.compositions : [])));
}

/** An instance of a relation is in the ideal if it keeps the conditions. */
function* instances(dice: Dice, theory: Theory): Generator<Certificate> {
  const { step, left, right } = randomStep(dice, theory);
  const other = randomWord(dice, theory, 1 + dice.below(2));
  for (const result of [right, other]) {
    yield claiming(theory, { kind: 'equal', left, right: result }, [{ steps: [step] }]);
    yield claiming(theory, { kind: 'reduce', expression: left, result }, [{ steps: [step] }]);
  }
  yield claiming(theory, { kind: 'refuted' }, [
    { steps: [step, { ...step, coefficient: '-1' }], remainder: `${other} - ${other}` },
  ]);
  yield claiming(theory, { kind: 'refuted' }, [{ steps: [step], remainder: other }]);
}

/** An instance of a relation is never irreducible. These cost little, so they are about further relations. */
function* remainders(dice: Dice, theory: Theory): Generator<Certificate> {
  for (let i = 0; i < 25; i++) {
    const relation = randomRelation(dice, theory, 'r');
    const own = { ...theory, relations: [dice.oneIn(3) ? { ...relation, right: '0' } : relation] };
    const { step, difference } = randomStep(dice, own);
    yield claiming(own, { kind: 'refuted' }, [{ steps: [step], remainder: difference }]);
  }
}

/** From c·w = 0 follows w = 0 only where c is not zero. */
function* divisions(dice: Dice, { field, exponents }: Theory): Generator<Certificate> {
  const scalars = ['1', '2', '3', '(-1)', ...(field === 'QQ' ? ['q', '(1/q)', '(1/q)'] : [])];
  for (let i = 0; i < 3; i++) {
    const [a, b] = [dice.pick(scalars), dice.pick(['1', dice.pick(scalars)])];
    const c = `(${exponents ? dice.pick([`${a}^n`, `${a}^n`, `${a}*n`]) : a} ${dice.pick(['+', '+', '-'])} ${b})`;
    const relation = {
      left: exponents ? 'y*x^n*y' : 'x*y',
      sign: '=',
      right: '0',
      exponents: exponents && [{ name: 'n', least: 0 }],
    };
    const theory = {
      field,
      parameters: field === 'QQ' ? ['q'] : [],
      operators: [],
      generators: ['x', 'y'],
      variables: [],
      unital: true,
      exponents,
      relations: [{ ...relation, name: 'r', left: `${c}*${relation.left}` }],
    };
    const step = { coefficient: `1/${c}`, context: '⋆', relation: 'r', values: exponents && { n: 'n' } };
    yield claiming(theory, { kind: 'complete', relations: ['new'] }, [
      { derives: { ...relation, name: 'new' }, steps: [step] },
    ]);
  }
}

/** A changed relation is derived from the original, from itself, or by an induction that lacks its start or its descent. */
function* derivations(dice: Dice, theory: Theory): Generator<Certificate> {
  const { relations } = neighbour(dice, theory);
  for (const [i, changed] of relations.entries()) {
    const variables = theory.variables.filter((u) => changed.left.includes(u));
    const derives: Relation = {
      ...changed,
      name: 'new',
      ...(theory.unital && !dice.oneIn(3) && { nonEmpty: variables }),
    };
    const cite = (relation: string, form: (n: string, least: number) => string) => ({
      steps: [
        {
          coefficient: '1',
          context: '⋆',
          relation,
          values: Object.fromEntries([
            ...[...variables, ...(theory.indices?.variables ?? []).filter((a) => changed.left.includes(`_${a}`))].map(
              (u) => [u, u],
            ),
            ...(changed.exponents ?? []).map(({ name, least }) => [name, form(name, least)]),
          ]),
        },
      ],
    });
    const claim = (argument: object) =>
      claiming(theory, { kind: 'complete', relations: ['new'] }, [{ derives, ...argument }]);
    const [same, original] = [(n: string, least: number) => `${n} + ${least}`, theory.relations[i]?.name ?? 'new'];
    yield claim(cite(original, same));
    yield claim(cite('new', same));
    if (!changed.exponents) continue;
    const [{ name: n }] = changed.exponents;
    const split = { kind: 'zero', exponent: n };
    const [start, onward] = [
      (m, least) => (m === n ? `${least}` : same(m, least)),
      (m, least) => same(m, least + Number(m === n)),
    ];
    yield claim({ steps: [], split, cases: [cite(original, start), cite('new', onward)] });
    yield claim({ steps: [], split, cases: [cite('new', start), cite(original, onward)] });
    yield claim({ steps: [], split, cases: [cite(original, start)] });
  }
}

/** Grows a trace by the rows that the kernel can follow. The claims are words set equal, and the relations themselves. */
function* traces(dice: Dice, theory: Theory, judge: Judge): Generator<Certificate> {
  if (theory.operators.length + theory.variables.length > 0 || theory.exponents || theory.product) return;
  const rounds = [];
  const traced = (certificate: Certificate) => ({ ...certificate, trace: { rounds: [...rounds] } });
  const equality = (left: string, right: string) =>
    traced(claiming(theory, { kind: 'equal', left, right }, [{ steps: [] }]));
  const grow = (row: object) => {
    rounds.push({ rows: [row], retires: [], adopts: [rounds.length] });
    if (!verified(equality('x', 'x'))?.valid) rounds.pop();
  };
  for (const { name, left } of theory.relations) grow({ relation: name, lead: left });
  const model = judge.model(theory, GENERIC);
  for (const [lead] of model.obstructions().slice(0, 2))
    for (const word of dice.shuffled(model.words.slice(2, 5).flat()).slice(0, 8)) grow({ word: textOf(word), lead });
  const short = () => randomWord(dice, theory, 1 + dice.below(3));
  for (const [left, right] of [
    ...theory.relations.flatMap((r) => [
      [r.left, r.right],
      [r.left, short()],
    ]),
    [short(), short()],
    [short(), '0'],
  ]) {
    yield equality(left, right);
    yield traced(
      claiming(theory, { kind: 'complete', relations: ['new'] }, [
        { derives: { name: 'new', left, sign: '=', right }, steps: [] },
      ]),
    );
  }
}

function* honest(dice: Dice, theory: Theory): Generator<Certificate | undefined> {
  yield verdictOn(theory);
  const { left } = randomStep(dice, theory);
  yield byEngine(theory, (system) =>
    certificateOfReduction(system, system.trace(system.parse(product(left, randomWord(dice, theory, 1))))),
  );
  yield byEngine(theory, (system) => certificateOfCompletion(complete(system, { maxSize: 4, trace: true })));
}

/** The engine's certificates, those made above, and the valid ones among them with the theory changed beneath them. */
export function* forgeries(dice: Dice, theory: Theory, judge: Judge): Generator<Certificate> {
  for (const make of [honest, proofs, instances, remainders, divisions, derivations, traces])
    for (const certificate of make(dice, theory, judge)) {
      if (!certificate || certificate.theory.relations.length === 0) continue;
      yield certificate;
      const moves = make === remainders || make === divisions ? 0 : make === honest ? 3 : Number(dice.oneIn(2));
      if (moves > 0 && verified(certificate)?.valid)
        for (let i = 0; i < moves; i++)
          yield { ...certificate, format: 2, theory: neighbour(dice, certificate.theory) };
    }
}
