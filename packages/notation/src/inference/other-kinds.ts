import { NOTATION } from '@shirshov/kernel';
import { type OptionName, textOf } from '@shirshov/scalars';
import { nameKey } from '../spelling/names.ts';
import { isSignedName } from '../spelling/tagged.ts';
import { afterSuperscript, inside, type Mark } from './letters.ts';
import {
  after,
  ambiguous,
  before,
  isElement,
  type Place,
  partsTerms,
  type Reading,
  statesIdentities,
} from './places.ts';
import { stemOf, subscriptOf } from './uses.ts';

/** One letter of a formula. */
interface Letter {
  readonly reading: Reading;
  readonly name: string;
  readonly places: readonly Place[];
  /** The names of all variables and generators. */
  readonly elements: readonly string[];
}

/** A habit of papers under which a letter is not what the rules of inference make it. */
interface Convention {
  /** What the letter was taken for, if that matters. */
  readonly kinds?: readonly string[];
  readonly applies: (letter: Letter) => boolean;
  readonly readings: string;
  readonly option?: OptionName;
}

const ELEMENTS = ['variables', 'generators'];

const isUnknown = (name: string): boolean => /^[u-zU-Z]$/.test(stemOf(name));

const isCapital = (name: string): boolean => /^[A-Z]$/.test(stemOf(name));

const followsFactor = (reading: Reading, { marks, i }: Place): boolean => {
  const previous = before({ marks, i });
  return isElement(reading, previous) || ')]⌋'.includes(previous?.kind ?? '+') || marks[i - 2]?.kind === '^';
};

const isBracketed = ({ marks, i }: Place): boolean =>
  ['[,', ',]', '{,', ',}'].includes(`${marks[i - 1]?.kind}${marks[i + 1]?.kind}`);

/** The q of pq - qp = p, or the α of [α, x] = x. */
function failsToCommute({ reading, name, places }: Letter): boolean {
  if (places.some(isBracketed)) return true;
  const left = new Set(places.map(before).flatMap((mark) => (isElement(reading, mark) ? [mark?.name] : [])));
  if (stemOf(name) !== 'q') return left.size > 0;
  const isOnly = (place: Place): boolean => partsTerms(after({ ...place, i: place.i + 1 }));
  return places.some((place) => left.has(after(place)?.name) && isOnly(place));
}

/** What stands in parentheses right after the letter. */
const argumentAt = ({ marks, i }: Place): Mark[] | undefined =>
  marks[i + 1]?.kind === '(' ? inside(marks, i + 1) : undefined;

const isSum = (marks: readonly Mark[] = []): boolean => marks.some(({ kind }) => kind === '+' || kind === '-');

/** What follows the letter and its power, if the letter starts a term or comes after the number that does. */
function ledBy({ marks, i }: Place, opensTerm = partsTerms): Mark | undefined {
  let first = i;
  if (before({ marks, i })?.kind === 'number') first -= marks[i - 1].kind === '*' ? 2 : 1;
  return opensTerm(before({ marks, i: first })) ? after({ marks, i: afterSuperscript(marks, i + 1) - 1 }) : undefined;
}

const hasAdjoint = ({ marks, i }: Place): boolean => marks[i + 1]?.kind === 'adjoint';

/** The a of ayz + bzy, or the v of KE = v^2 EK. */
function isCoefficient({ reading, name, places, elements }: Letter): boolean {
  if (places.some(hasAdjoint)) return false;
  const others = elements.filter((other) => other !== name);
  if (!isCapital(name) && others.length > 0 && others.every(isCapital))
    return !places.some((place) => followsFactor(reading, place) || isBracketed(place));
  const isPeer = /^[hkpt]$/.test(name)
    ? (other: string) => isUnknown(other) || /^[a-d]$/.test(stemOf(other))
    : isUnknown;
  const leads = (place: Place): boolean => isElement(reading, ledBy(place)) && isPeer(ledBy(place)?.name ?? '');
  return /^[a-t]$/.test(stemOf(name)) && places.every(leads) && others.filter(isPeer).length > 1;
}

/** The k of P(u)P(v) = P(uP(v) + kuv): it only leads terms, and is missing from the other side. */
function isWeight({ reading, name, places, elements }: Letter): boolean {
  const leads = (place: Place): boolean =>
    ledBy(place, (mark) => partsTerms(mark) || mark?.kind === '(')?.kind === 'letter';
  const isLacking = (marks: readonly Mark[]): boolean => {
    const terms: Mark[][] = [[]];
    for (let i = 0; i < marks.length; i = (marks[i].close ?? i) + 1)
      if (partsTerms(marks[i])) terms.push([]);
      else
        terms[terms.length - 1].push(...marks.slice(i, (marks[i].close ?? i) + 1).filter((m) => isElement(reading, m)));
    return terms.some((term) => term.length > 0 && term.every((mark) => mark.name !== name));
  };
  return (
    !/^[uvxyz]$/.test(stemOf(name)) &&
    elements.length > 1 &&
    places.every(leads) &&
    [...new Set(places.map(({ marks }) => marks))].every(isLacking)
  );
}

/** The n of a^n = 1 or of (ab)^n = (ba)^n: one side is a power and nothing else. */
function isOrder({ reading, name, places }: Letter): boolean {
  const isSide = (mark: Mark | undefined): boolean => mark === undefined || mark.kind === '=' || mark.kind === '->';
  const isPower = (marks: readonly Mark[], i: number): boolean => {
    if (!isSide(marks[i - 1]) || !(marks[i].kind === '(' || isElement(reading, marks[i]))) return false;
    const caret = (marks[i].close ?? i) + 1;
    const end = afterSuperscript(marks, caret);
    return isSide(marks[end]) && marks.slice(caret, end).some((mark) => mark.name === name);
  };
  return [...new Set(places.map(({ marks }) => marks))].some((marks) => marks.some((_, i) => isPower(marks, i)));
}

/** The d of x dx = q dx x. */
function isDifferential({ reading, name, places }: Letter): boolean {
  const touches = (a: Mark | undefined, b: Mark | undefined): boolean =>
    isElement(reading, a) && isElement(reading, b) && a?.end === b?.start;
  return (
    name === NOTATION.prime &&
    places.every(({ marks, i }) => touches(marks[i], marks[i + 1]) && !touches(marks[i - 1], marks[i])) &&
    places.some(({ marks, i }) => isElement(reading, marks[i - 1]))
  );
}

/** The f of f = xy - yx or of f(x, y) = xy - yx, which stands nowhere else. */
function namesPolynomial({ name, places: [{ marks, i }, second] }: Letter): boolean {
  const sign = marks[(marks[1]?.close ?? 0) + 1];
  const isUsual = /^[fgr]$/.test(stemOf(name)) && (sign === marks[1] || stemOf(name) === 'f') && isSum(marks);
  const defines = sign === marks[1] && /^(?::=|≔)$/.test(sign?.name ?? '');
  return i === 0 && second === undefined && sign?.kind === '=' && (isUsual || defines);
}

/** The J of [J^+, J^-] = 2J^3: beside a raised sign, it stands only with a raised digit. */
const isLabelled = ({ name, places, elements }: Letter): boolean =>
  elements.some((other) => isSignedName(other) && other.replace(/_[a-z]+$/, '') === nameKey(name)) &&
  places.every(({ marks, i }) => /^[0-3⁰¹²³]$/.test(raisedOn({ marks, i })));

/** The superscript of a letter, without its caret and braces. */
const raisedOn = ({ marks, i }: Place): string =>
  marks
    .slice(i + 1, afterSuperscript(marks, i + 1))
    .flatMap(({ kind, name }) => ('^{}'.includes(kind) ? [] : [name]))
    .join('');

/** The T of A^T or the z of S^z. */
const isRaisedAlone = ({ places }: Letter): boolean =>
  places.every(
    ({ marks, i }) => marks[i - 1]?.kind === '^' || (marks[i - 2]?.kind === '^' && marks[i - 1].close === i + 1),
  );

/** The A of AA†A = A, which is also the first of Penrose's equations. */
const mayBeInverted = ({ places }: Letter): boolean =>
  places.some(({ marks, i }) => {
    const own = marks.filter(({ kind }) => kind !== '*');
    const shape = own
      .map(({ kind, name }) => (name === marks[i].name ? 'a' : kind === 'adjoint' ? '†' : kind))
      .join('');
    const isDagger = own.some((mark) => mark.kind === 'adjoint' && /†|\\dag/.test(textOf(mark)));
    return isDagger && /^(?:aa†a=a|a=aa†a)$/.test(shape);
  });

/** The λ of vu = λuv, where u^*u = 1 and v^*v = 1 leave it no real value but 1 and -1. */
function isPhase({ reading, places }: Letter): boolean {
  const isometries = reading.relations.flatMap((marks) => {
    const own = marks.filter(({ kind }) => kind !== '*');
    const isSide = (mark: Mark | undefined): boolean => mark === undefined || mark.kind === '=';
    const sides = own.flatMap((_, i) => (isSide(own[i - 1]) && isSide(own[i + 3]) ? [own.slice(i, i + 3)] : []));
    return own.at(-1)?.name !== '1'
      ? []
      : sides.flatMap((side) => {
          const [a, b, more] = side.filter(({ kind }) => kind !== 'adjoint');
          return more === undefined && side.length === 3 && a?.name === b?.name ? [a?.name] : [];
        });
  });
  if (isometries.length === 0) return false;
  return places.some(
    ({ marks }) => !isSum(marks) && marks.every((mark) => !isElement(reading, mark) || isometries.includes(mark.name)),
  );
}

/** The c of ab = c. As an identity, that says that every element is zero. */
const isTabled = ({ reading, places }: Letter): boolean =>
  statesIdentities(reading.product) &&
  places.some(({ marks, i }) => {
    const isLone = partsTerms(marks[i + 1]) && partsTerms(marks[marks[i - 1]?.kind === 'number' ? i - 2 : i - 1]);
    const isOutside = marks.every(({ close = 0 }, k) => k > i || close < i);
    return isLone && isOutside && !marks.some(({ name }) => reading.kindOf(name) === 'operators');
  });

const CONVENTIONS: readonly Convention[] = [
  {
    kinds: ['parameters'],
    applies: ({ places }) => places.some(hasAdjoint),
    readings:
      'it has an adjoint, as a generator would, and the involution conjugates no scalar; declare it as a generator, or as a parameter if it is real',
    option: 'generators',
  },
  {
    kinds: ['operators'],
    applies: ({ name, places }) => name === 'i' && places.every((place) => isSum(argumentAt(place))),
    readings: 'it may be an operator, or the imaginary unit; declare it as an operator or a parameter',
    option: 'parameters',
  },
  {
    kinds: ELEMENTS,
    applies: isLabelled,
    readings:
      'its superscript may be a power or part of a name; write a name such as J_0 or J_3, or declare the letter',
    option: 'generators',
  },
  {
    kinds: ELEMENTS,
    applies: isRaisedAlone,
    readings:
      'it stands only as a superscript; write A^* for a transpose or an adjoint, a name such as S_z, or a number for a power',
  },
  {
    kinds: ELEMENTS,
    applies: mayBeInverted,
    readings: 'its dagger may be an adjoint or a generalised inverse; write ^* for the first, and ^+ for the second',
  },
  {
    kinds: ['parameters'],
    applies: isPhase,
    readings:
      'between isometries it has modulus 1, but the involution fixes it, so it could only be 1 or -1; write inverses in place of the adjoints, or declare it if it is real',
    option: 'parameters',
  },
  {
    kinds: ['variables'],
    applies: isTabled,
    readings:
      'it may be a basis element in a table of products, or any element; declare the generators or the variables',
    option: 'generators',
  },
  {
    applies: ({ name }) => /^[ijkmn]$/.test(subscriptOf(name)[0] ?? '') && !/_(?:m[ai]|in|new)/.test(name),
    readings:
      'its subscript may range over numbers; give the range, as in --range 1..4, or declare the name as it stands',
  },
  {
    kinds: ['variables'],
    applies: ({ name }) => isSignedName(name),
    readings:
      'its sign may make another name, or apply an operator; declare the name, or write an operator such as J(x)',
    option: 'generators',
  },
  {
    kinds: ['parameters'],
    applies: failsToCommute,
    readings:
      'it stands after an element or in a commutator, as a generator would; declare it as a generator or a parameter',
    option: 'generators',
  },
  {
    kinds: ['parameters'],
    applies: ({ name, places }) =>
      stemOf(name) !== 'q' &&
      places.length > 1 &&
      places.map(argumentAt).every((marks) => marks !== undefined && !isSum(marks)),
    readings: 'it stands as an operator does, but is named as a parameter is; declare it as one of them',
    option: 'operators',
  },
  {
    kinds: ['operators'],
    applies: ({ name, places }) => /^[a-cu-z]$/.test(stemOf(name)) && places.map(argumentAt).every(isSum),
    readings: 'it may be an operator, or a factor of a sum; write "*" after a factor, or declare it',
    option: 'operators',
  },
  {
    kinds: ['parameters'],
    applies: ({ places: [{ marks, i }], elements }) =>
      [...textOf(marks[i])].every((letter) => elements.includes(letter)),
    readings: 'it may be a Greek letter or a product; write "*" between the factors, or declare it',
    option: 'parameters',
  },
  {
    kinds: ['operators', ...ELEMENTS],
    applies: namesPolynomial,
    readings: 'it may only name the polynomial; write the polynomial with "= 0", or declare the name',
  },
  {
    kinds: ['exponents'],
    applies: isOrder,
    readings: 'it may be one number or every number; write the number, or add a bound such as "where n >= 1"',
  },
  {
    kinds: ELEMENTS,
    applies: ({ name, elements }) => name === 'i' && !elements.includes('j'),
    readings: 'it may be an element, or the imaginary unit, which a theory file states with "assume i^2 = -1"',
    option: 'generators',
  },
  {
    kinds: ELEMENTS,
    applies: ({ reading, name, places }) =>
      /^[eI]$/.test(name) && places.every((place) => partsTerms(after(place)) && !followsFactor(reading, place)),
    readings: 'it may be the unit; write 1, or declare it as a generator',
    option: 'generators',
  },
  {
    kinds: ['generators'],
    applies: isDifferential,
    readings: 'it may be a generator, or start a name such as dx; write "*" after it, or declare the names',
    option: 'generators',
  },
  {
    kinds: ['generators'],
    applies: isCoefficient,
    readings: 'it stands only where a coefficient would; declare it as a parameter or a generator',
    option: 'parameters',
  },
  {
    kinds: ['variables'],
    applies: isWeight,
    readings: 'it stands only where a coefficient would; declare it as a parameter or a variable',
    option: 'parameters',
  },
  {
    kinds: ['variables'],
    applies: ({ reading, places }) =>
      places.some(({ marks, i }) =>
        marks.slice(i + 1, afterSuperscript(marks, i + 1)).some(({ name }) => reading.kindOf(name) === 'exponents'),
      ),
    readings: 'it may be one generator or any word; declare it as a generator or a variable',
    option: 'generators',
  },
];

/** Throws if the letter at these places may be of another kind than it was taken for. */
export function requireOneKind(reading: Reading, places: readonly Place[], elements: readonly string[]): void {
  const mark = places[0].marks[places[0].i];
  const kind = reading.kindOf(mark.name) ?? '';
  const letter = { reading, name: mark.name, places, elements };
  const found = CONVENTIONS.find(({ kinds, applies }) => (kinds?.includes(kind) ?? true) && applies(letter));
  if (found) throw ambiguous(mark, found.readings, found.option);
}
