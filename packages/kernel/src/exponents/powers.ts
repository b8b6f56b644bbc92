// Words with exponents, each of which ranges over 0, 1, 2, … A factor has one bare exponent: x^(2n + 1) is x^n·x^n·x, and
// P^(n + 1)(u) is P^n(P(u)). Every step here keeps the value of a word, so words with one text are equal at all exponents.

import type { Algebra, Factor, Values, Word } from '../basic/algebra.ts';

/** A linear form is a word too, written in unary: 2n + 1 is n, n, ONCE. */
export const exponent = (name: string): Factor => ({ kind: 'exponent', name, content: [], text: name });
export const ONCE = exponent('1');

const spelled = (word: Word): string => word.map(({ text }) => text).join('*');
export const isOpen = (x: Factor): x is Factor & { readonly times: string } => x.times !== undefined;
export const haveOneBase = (x: Factor, y: Factor): boolean =>
  x.kind === 'power' && y.kind === 'power' && spelled(x.content) === spelled(y.content);

export const mayBeEmpty = (word: Word): boolean =>
  word.every(({ kind, content }) => kind === 'power' || (kind === 'iterate' && mayBeEmpty(content)));

export const exponentsOf = (word: Word): string[] => [
  ...new Set(word.flatMap(({ times, content }) => [...(times === undefined ? [] : [times]), ...exponentsOf(content)])),
];

function raised(algebra: Algebra, base: Word, times: string): Factor {
  const text = `{${spelled(base)}}^${times}`;
  algebra.spend(text.length);
  return { kind: 'power', name: '^', times, content: base, text };
}

/** base^form. The base of a factor is not itself a power of a shorter word. */
export function power(algebra: Algebra, base: Word, form: Word): Word {
  algebra.spend(base.length * (base.length + form.length));
  const repeats = (d: number): boolean => base.length % d === 0 && base.every((x, i) => x.text === base[i % d].text);
  const period = algebra.signature.commutes ? 1 : 1 + base.findIndex((_, i) => repeats(i + 1));
  const roots = base.flatMap((_, i) => (i % period === 0 ? [base.slice(i, i + period)] : []));
  return form.flatMap((n) => (n === ONCE ? base : roots.map((root) => raised(algebra, root, n.name))));
}

/** The exponents of an operator are sorted, and stand outside its plain applications. */
export function iterate(algebra: Algebra, name: string, times: string, content: Word): Factor {
  const [x] = content;
  if (content.length === 1 && isOpen(x) && x.name === name && x.times < times)
    return iterate(algebra, name, x.times, [iterate(algebra, name, times, x.content)]);
  const text = `${name}^${times}(${spelled(content) || '1'})`;
  algebra.spend(text.length);
  return { kind: 'iterate', name, times, content, text };
}

/** name^form(word) */
export const iterated = (algebra: Algebra, name: string, form: Word, word: Word): Word =>
  form.reduce<Word>(
    (inner, n) => [n === ONCE ? algebra.bracket(name, inner) : iterate(algebra, name, n.name, inner)],
    algebra.word(word),
  );

/** The form and the word of which this is name^form(word), with no constant in the form. */
export function tower(name: string, word: Word): [form: Word, core: Word] {
  if (word.length !== 1 || !isOpen(word[0]) || word[0].name !== name) return [[], word];
  const [form, core] = tower(name, word[0].content);
  return [[exponent(word[0].times), ...form], core];
}

/** Moves each power as far left as it goes, by a·(w·a)^n = (a·w)^n·a, and sorts those with one base. */
export function settled(algebra: Algebra, word: Word): Word {
  const result: Factor[] = [];
  for (let x of word) {
    let i = result.length;
    for (; x.kind === 'power' && isOpen(x) && i > 0; i--) {
      const [before, base] = [result[i - 1], x.content];
      algebra.spend(x.text.length);
      if (before.text === base[base.length - 1].text) x = raised(algebra, [before, ...base.slice(0, -1)], x.times);
      else if (!haveOneBase(before, x) || before.text <= x.text) break;
    }
    result.splice(i, 0, x);
  }
  return result;
}

/** The same word, with a letter or a bracket in front if one stands there at all exponents. */
function opened(algebra: Algebra, word: Word): Word {
  const [x] = word;
  if (x === undefined || !isOpen(x)) return word;
  if (x.kind === 'iterate') {
    const [form, [core, ...more]] = tower(x.name, [x]);
    if (core?.kind !== 'operator' || core.name !== x.name || more.length > 0) return word;
    return word.with(0, { ...core, text: x.text, content: iterated(algebra, x.name, form, core.content) });
  }
  const [y, ...rest] = opened(algebra, word.slice(1));
  return y?.text === x.content[0].text ? [y, raised(algebra, [...x.content.slice(1), y], x.times), ...rest] : word;
}

/** The powers of one base that the word begins with. */
export function run(word: Word): Word {
  const end = word.findIndex((x) => !haveOneBase(x, word[0]));
  return end < 0 ? word : word.slice(0, end);
}

/** What is left of two words when a common beginning is cancelled: opened, unless both begin with powers of one base. */
export function parted(algebra: Algebra, first: Word, second: Word): [Word, Word] {
  for (let [a, b] = [first, second]; ; ) {
    algebra.spend(1 + a.length + b.length);
    [a, b] = [settled(algebra, a), settled(algebra, b)];
    if (a.length === 0 || b.length === 0) return [a, b];
    const commute = haveOneBase(a[0], b[0]);
    if (!commute) [a, b] = [opened(algebra, a), opened(algebra, b)];
    const [p, q] = [a, b].map((word) => (commute ? run(word) : [word[0]]).map(({ text }) => text));
    const common = p.find((text) => q.includes(text));
    if (common === undefined) return [a, b];
    [a, b] = [a.toSpliced(p.indexOf(common), 1), b.toSpliced(q.indexOf(common), 1)];
  }
}

/** The factors from right to left, in the bases of powers too. */
export const mirrored = (algebra: Algebra, word: Word): Word =>
  word
    .map((x) => (x.kind === 'power' && isOpen(x) ? raised(algebra, mirrored(algebra, x.content), x.times) : x))
    .reverse();

/** Each way to put 0 or n + 1 for each exponent n. */
export function* signs([name, ...others]: readonly string[]): Generator<Values> {
  if (name === undefined) yield new Map();
  else
    for (const rest of signs(others))
      for (const form of [[], [exponent(name), ONCE]]) yield new Map(rest).set(name, form);
}

const DEEPEST_SPLIT = 6;

/** Whether the test passes as things stand, or in every case after some rounds of `signs`. */
export function inEveryCase<A>(
  subject: A,
  words: (subject: A) => Word,
  under: (subject: A, values: Values) => A,
  test: (subject: A) => boolean,
  depth = DEEPEST_SPLIT,
): boolean {
  if (test(subject)) return true;
  const names = exponentsOf(words(subject));
  if (depth === 0 || names.length === 0) return false;
  for (const values of signs(names))
    if (!inEveryCase(under(subject, values), words, under, test, depth - 1)) return false;
  return true;
}
