import { arbitraryClaim } from './arbitrary/report.ts';
import type {
  ArgumentData,
  Certificate,
  CertifiedTheory,
  CriterionData,
  LayerData,
  OrderData,
  RelationData,
} from './basic/format.ts';
import { isBracket } from './basic/notation.ts';
import { answerLines, boundarySetting, problemLines } from './boundary/report.ts';
import { needsPowers } from './exponents/index.ts';
import { operadClaim, treeOrderText } from './operads/report.ts';
import { sortsText } from './sorts/report.ts';
import type { Verification } from './verify.ts';

/** A verification in words. Apart from `valid` and `reason`, the fields are empty for an invalid certificate. */
export interface VerificationData {
  readonly valid: boolean;
  readonly reason: string | null;
  /** Whether the claim rests on something in `unchecked`. */
  readonly conditional: boolean;
  readonly kind: Certificate['claim']['kind'] | null;
  readonly claim: string | null;
  /** The polynomials or relations that the claim speaks of. */
  readonly shows: readonly string[];
  readonly setting: string | null;
  readonly relations: readonly string[];
  readonly order: string | null;
  readonly assumes: readonly string[];
  /** The polynomials in the parameters that are taken to vanish, if there are any. */
  readonly equations?: readonly string[];
  readonly consulted: readonly string[];
  readonly unchecked: readonly string[];
  /** Where the file says that the relations came from. It is not verified. */
  readonly label: string | null;
  readonly compositions: number;
  readonly steps: number;
  /** The rows of a trace, which the kernel has computed. */
  readonly rows: number;
  /** The parts of the kernel that the certificate used. */
  readonly parts?: readonly string[];
  /** The theories whose code confirmed what is in `consulted`. */
  readonly code?: readonly string[];
}

const counted = (n: number, noun: string): string =>
  `${String(n).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${n === 1 ? '' : 's'}`;

/** The operators or parameters as a theory file declares them: `L/2`, and `P_a` for a family. */
export function declarations(
  { arities = [], indexed = [] }: CertifiedTheory,
  names: readonly string[],
  index: string,
): string[] {
  const counts = new Map(arities.map(({ name, arity }) => [name, `/${arity}`]));
  const families = new Set(indexed);
  return names.map(
    (name) => name + (families.has(name) ? `_${index}` : '') + ((!isBracket(name) && counts.get(name)) || ''),
  );
}

/** As a theory file writes it. */
function criterionText(criterion: CriterionData): string {
  const applied = (name: string, ...all: readonly string[]): string => `${name}(${all.filter(Boolean).join(', ')})`;
  switch (criterion.kind) {
    case 'weight':
      return applied(
        criterion.from ? 'wtlex' : 'weight',
        criterion.from ?? '',
        ...criterion.letters.map(({ name, weight }) => `${name} = ${weight}`),
        ...criterion.operators.map(
          ({ name, scale, shift }) =>
            `${name} = ${scale === 1 ? '' : scale}n${shift === 0 ? '' : ` ${shift > 0 ? '+' : '-'} ${Math.abs(shift)}`}`,
        ),
      );
    case 'size':
      return 'size';
    case 'count':
      return applied('count', criterion.symbol);
    case 'counts':
      return applied('count', ...criterion.symbols);
    case 'depth':
      return applied('depth', criterion.from, criterion.greater, ...(criterion.symbols ?? []));
    case 'paths':
      return applied('paths', criterion.from, criterionText(criterion.by));
    case 'recursive': {
      const { from, rank, levels } = criterion;
      const signed = rank.map((name, i) =>
        i === 0 ? name : `${levels?.[i] === levels?.[i - 1] ? '<' : '<<'} ${name}`,
      );
      return applied(levels ? 'wreath' : 'recursive', from, signed.join(' '));
    }
    case 'deglex':
    case 'deglex-right':
      return criterion.rank.length === 0 ? criterion.kind : applied(criterion.kind, criterion.rank.join(' < '));
  }
}

/** A name is any text, so one that could be read as a formula stands in quotation marks. */
const nameText = (name: string): string =>
  /^[\p{L}\p{M}\p{N}_.'-]+\*?(?: \d+)?$/u.test(name) ? name : JSON.stringify(name.replace(/\s+/g, ' '));

function relationText({
  name,
  left,
  sign,
  right,
  nonEmpty = [],
  generatorsOnly = [],
  exponents = [],
  comparisons = [],
}: RelationData): string {
  const clauses = [
    ...nonEmpty.map((v) => `${v} != 1`),
    ...generatorsOnly.map((v) => `${v} is a generator`),
    ...exponents.map((n) => `${n.name} >= ${n.least}`),
    ...comparisons.map(({ greater, lesser }) => `${greater} > ${lesser}`),
  ];
  return `${nameText(name)}: ${left} ${sign} ${right}${clauses.length === 0 ? '' : ` where ${clauses.join(', ')}`}`;
}

const layerTexts = ({ relations, families = [] }: LayerData): string[] => [
  ...relations.map(relationText),
  ...families.flatMap(({ name, members }) => [
    `${nameText(name)}: a family given by code${members.length === 0 ? '' : ', of which the steps use'}`,
    ...members.map((member) => `  ${relationText(member)}`),
  ]),
];

const orderText = (order: OrderData): string =>
  'criteria' in order ? order.criteria.map(criterionText).join(' then ') : `${order.name} (given by code)`;

const lieOrderText = (order: OrderData): string =>
  orderText(order) === ''
    ? 'deglex on associative words'
    : `${orderText(order)} on shapes, then deglex on associative words`;

/** The order of a base decides what leads in its relations, so the reader must be told which these are. */
function baseText({ order, relations, families = [] }: LayerData): string[] {
  const names = [...relations, ...families].map(({ name }) => nameText(name)).join(', ') || 'no relations';
  return order ? [`over a base (${names}) with ${orderText(order)}`] : [];
}

const stepsIn = ({ steps, cases = [] }: ArgumentData): number =>
  cases.reduce((n, one) => n + stepsIn(one), steps.length);

/** The values of the parameters for which a claim is made, unless they are all values. */
function valuesText({ parameters, roots = [], equations = [] }: CertifiedTheory, isGeneric: boolean): string {
  if (equations.length > 0)
    return ` for ${isGeneric ? 'generic' : 'the'} values of the parameters with ${equations.map((f) => `${f} = 0`).join(' and ')}`;
  return isGeneric && parameters.length > roots.length ? ' for generic values of the parameters' : '';
}

function claimOf(
  { claim, theory, compositions }: Certificate,
  isGeneric: boolean,
): Pick<VerificationData, 'claim' | 'shows'> {
  const generic = valuesText(theory, true);
  const letters = theory.generators.length === 0 ? '' : ` that includes ${theory.generators.join(', ')}`;
  const [everyIndex, freeIndex] = theory.indexed?.length
    ? [' and every semigroup of indices', ' when the indices form a free semigroup']
    : ['', ''];
  const only = valuesText(theory, isGeneric);
  const scope = compositions.some(needsPowers)
    ? `the one generator ${theory.generators[0]}`
    : `every ${theory.sorts ? 'sorted ' : ''}generating set${letters}`;
  const isLie = theory.product === 'lie';
  const within = isLie ? ` in the free Lie algebra${theory.operators.length > 0 ? ' with operators' : ''}` : '';
  const modulo = `${isLie ? 'In every Lie algebra that satisfies' : 'Modulo'} the relations${only},`;
  const witness = isLie ? 'is not zero, and its leading word is irreducible' : 'is irreducible and not zero';
  switch (claim.kind) {
    case 'proved':
      return {
        claim: `The relations are a Gröbner-Shirshov basis${within}${only}, for ${scope}${everyIndex}${arbitraryClaim(theory)}.`,
        shows: [],
      };
    case 'refuted':
      return {
        claim: `The relations are not a Gröbner-Shirshov basis${within}${generic}${freeIndex}. This element of their ideal ${witness}:`,
        shows: compositions.flatMap(({ remainder }) => remainder ?? []),
      };
    case 'reduce':
      return { claim: modulo, shows: [`${claim.expression} = ${claim.result}`] };
    case 'equal':
      return { claim: modulo, shows: [`${claim.left} = ${claim.right}`] };
    case 'complete': {
      const derived = new Map(compositions.map(({ derives }) => [derives?.name, derives]));
      const shows = claim.relations.flatMap((name) => derived.get(name) ?? []).map(relationText);
      const none = 'Nothing: the completion added no relation.';
      return { claim: shows.length === 0 ? none : `These lie in the ideal of the relations${within}${only}:`, shows };
    }
  }
}

function settingOf({ theory }: Certificate): string {
  const { field, parameters, roots = [], operators, generators, variables, unital, product, indices } = theory;
  const index = indices?.variables[0] ?? '•';
  const listed = (noun: string, names: readonly string[], between: string): string[] =>
    names.length === 0 ? [] : [`${noun} ${names.join(between)}`];
  return [
    `${theory.sorts ? 'sorted' : unital ? 'unital' : 'nonunital'} over ${field}`,
    ...(product === undefined ? [] : [`product ${product}`]),
    ...roots.map(({ name, polynomial }) => `${name} is any root of ${polynomial}`),
    ...listed('parameters', declarations(theory, parameters.slice(roots.length), index), ', '),
    ...listed('operators', declarations(theory, operators, index), ' < '),
    ...listed('generators', generators, ' < '),
    ...listed('variables', variables, ', '),
    ...(theory.sorts ? sortsText(theory.sorts) : []),
    ...listed('arbitrary', theory.arbitrary ?? [], ', '),
    ...listed('exponents', theory.exponents ?? [], ', '),
    ...listed('indices', indices?.variables ?? [], ', '),
    ...listed('fixed indices', indices?.generators ?? [], ', '),
  ].join('; ');
}

function labelOf({ theory: { name, set = {}, dividedBy = [] } }: Certificate): string | null {
  const values = Object.entries(set).map(([parameter, value]) => `${parameter} = ${value}`);
  return [name ?? [], values, dividedBy.map((divisor) => `${divisor} != 0`)].flat().join(', ') || null;
}

/** What a verification found, as JSON data. */
export function verificationData(verification: Verification): VerificationData {
  if (!verification.valid) {
    const absent = { kind: null, claim: null, setting: null, order: null, label: null, compositions: 0, steps: 0 };
    const empty = { rows: 0, shows: [], relations: [], assumes: [], consulted: [], unchecked: [], parts: [], code: [] };
    return { valid: false, reason: verification.reason, conditional: false, ...absent, ...empty };
  }
  const { certificate, consulted, unchecked, parts = [], code = [] } = verification;
  const { claim, theory, assumes, trace, compositions } = certificate;
  const layers = [...(theory.bases ?? []), theory];
  const bases = (theory.bases ?? []).flatMap(baseText).reverse();
  const data: VerificationData = {
    valid: true,
    reason: null,
    conditional: unchecked.length > 0,
    kind: claim.kind,
    ...claimOf(certificate, verification.generic ?? false),
    setting: settingOf(certificate),
    relations: layers.flatMap(layerTexts),
    order: theory.order
      ? [(theory.product === 'lie' ? lieOrderText : orderText)(theory.order), ...bases].join(', ')
      : null,
    assumes,
    ...(theory.equations?.length && { equations: theory.equations }),
    consulted,
    unchecked,
    label: labelOf(certificate),
    compositions: compositions.length,
    steps: compositions.reduce((count, composition) => count + stepsIn(composition), 0),
    rows: trace?.rounds.reduce((count, { rows }) => count + rows.length, 0) ?? 0,
    parts,
    code,
  };
  const { boundary } = certificate;
  if (boundary) {
    const problem = { setting: boundarySetting(boundary), relations: problemLines(boundary) };
    return { ...data, ...verification.statement, ...problem, shows: answerLines(boundary) };
  }
  if (!certificate.operad) return data;
  const generic = valuesText(theory, verification.generic || claim.kind === 'refuted');
  return {
    ...data,
    claim: operadClaim(claim, certificate.operad, generic, data.shows.length > 0),
    order: treeOrderText(certificate.operad.order),
  };
}

/** The report as headings, each with its lines. The first heading is the verdict. */
export function verificationSections(data: VerificationData): [heading: string, lines: readonly string[]][] {
  if (!data.valid) return [['invalid', [data.reason ?? '']]];
  const steps = `${counted(data.steps, 'step')} in ${counted(data.compositions, 'composition')}`;
  const rows = `${counted(data.rows, 'row')} of a completion`;
  const isProblem = data.parts?.includes('boundary');
  const replayed = isProblem
    ? 'the kernel has put the formulas into the problem'
    : data.parts?.includes('operads')
      ? 'the kernel has found and reduced the compositions by itself'
      : `${data.rows === 0 ? steps : data.steps === 0 ? rows : `${rows} and ${steps}`} replayed`;
  const sections: [string, readonly (string | null)[]][] = [
    data.conditional
      ? ['conditional', [`${replayed}, but the claim rests on what is listed as not checked`]]
      : ['valid', [replayed]],
    ['Claim', [data.claim, ...data.shows]],
    ['Not checked', data.unchecked],
    [
      `Checked outside the kernel, by the code of ${data.code?.map((name) => `"${name}"`).join(' and ') || 'a theory'}`,
      data.consulted,
    ],
    [
      'Assumes',
      [...(data.equations ?? []).map((f) => `${f} = 0`), ...data.assumes.map((divisor) => `${divisor} != 0`)],
    ],
    [isProblem ? 'Setting' : 'Algebra', [data.setting]],
    [isProblem ? 'Problem' : 'Relations', data.relations.length === 0 ? ['none'] : data.relations],
    ['Order', [data.order]],
    ['Labelled, without proof, as', [data.label]],
    ['Parts of the kernel', [data.parts?.join(', ') || null]],
  ];
  return sections.flatMap(([heading, all]) => {
    const lines = all.filter((text) => text !== null);
    return lines.length === 0 ? [] : [[heading, lines]];
  });
}

/** The sections as lines of text. `relations` may put the lines of the relations in another form. */
export function verificationLines<A>(data: VerificationData, relations: (lines: string[]) => A): (string | A)[] {
  const isShort = (heading: string, lines: readonly string[]): boolean =>
    heading === 'Claim' || (lines.length === 1 && heading !== 'Relations' && heading.length < 30);
  return verificationSections(data).flatMap(([heading, lines]): (string | A)[] => {
    const indented = lines.map((line) => `  ${line}`);
    if (isShort(heading, lines)) return [`${heading}: ${lines[0]}`, ...indented.slice(1)];
    return [`${heading}:`, ...(heading === 'Relations' ? [relations(indented)] : indented)];
  });
}

/** What a verification found, as text. */
export const verificationText = (data: VerificationData): string =>
  verificationLines(data, (lines) => lines.join('\n')).join('\n');
