import { leastWeight } from '../orders/measures.ts';
import type { Criterion } from '../orders/order.ts';
import { listed, paragraph, text } from './prose.ts';
import type { Typesetter } from './typesetter.ts';

/** One letter with any primes or arguments, or a product of such. The words "a" and "I" are not formulas. */
const FORMULA = /^(?![aAI]$)(?:[A-Za-z](?![A-Za-z'])|[A-Za-z]'+(?![A-Za-z'])|[\d()*])+$/;
const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({ '<': '<', '>': '>', '=': '=', '!=': '\\neq', '->': '\\to', '+': '+', '-': '-', '...': '\\dots' }),
);

/** A plug-in's description of an order or a family. What is plainly a formula is set as one, and the rest is text. */
export function described(description: string): string {
  const count = (token: string, c: string): number => token.split(c).length;
  const tokens = description
    .trim()
    .split(/\s+/)
    .map((token) => {
      if (SIGNS.has(token)) return { before: '', math: SIGNS.get(token), after: '', token };
      let [, before = '', core = '', after = ''] = /^()(.*?)([,;:.]*)$/.exec(token) ?? [];
      while (core.startsWith('(') && count(core, '(') > count(core, ')'))
        [before, core] = [`${before}(`, core.slice(1)];
      while (core.endsWith(')') && count(core, ')') > count(core, '('))
        [core, after] = [core.slice(0, -1), `)${after}`];
      return {
        before,
        math: FORMULA.test(core) && !/^\*|\*$/.test(core) ? core.replaceAll('*', ' ') : undefined,
        after,
        token,
      };
    });
  const written = tokens.map(({ before, math, after, token }, i) => {
    if (math === undefined) return text(token);
    const opens = before !== '' || tokens[i - 1]?.math === undefined || tokens[i - 1].after !== '';
    const closes = after !== '' || tokens[i + 1]?.math === undefined || tokens[i + 1].before !== '';
    return `${before}${opens ? '$' : ''}${math}${closes ? '$' : ''}${after}`;
  });
  return written.join(' ');
}

function weightItem<K>(tex: Typesetter<K>, criterion: Extract<Criterion, { kind: 'weight' }>, w: string): string {
  const { operators, generators, unital } = tex.system.words.signature;
  const [a, b] = freshLetters(tex);
  const { alphabet } = tex.system.words;
  const given = new Map(criterion.operators.map((o) => [alphabet.find('operator', o.name), o]));
  const brackets = alphabet.operators.map((operator) => {
    const { scale, shift } = given.get(operator) ?? { scale: 1, shift: 2 };
    const value = `${scale === 1 ? '' : scale}${w}(${a})${shift === 0 ? '' : ` ${shift > 0 ? '+' : '-'} ${Math.abs(shift)}`}`;
    return `$${w}(${tex.bracket(operator, a)}) = ${value}$`;
  });
  const clauses = [
    ...criterion.letters.map(({ name, weight }) => `$${w}(${tex.name(name)}) = ${weight}$`),
    `$${w}(${a} ${b}) = ${w}(${a}) + ${w}(${b})$`,
    ...brackets,
  ];
  const others = generators.isEmpty() || criterion.letters.length < generators.size;
  return paragraph(
    `the weight $${w}$, where ${listed(clauses)} for non-empty words $${a}$ and $${b}$`,
    others && `(every ${criterion.letters.length > 0 ? 'other ' : ''}letter weighs $2$`,
    unital && !operators.isEmpty() && `${others ? 'and ' : '('}an empty bracket weighs $${leastWeight(criterion)}$`,
  ).concat(others || (unital && !operators.isEmpty()) ? ')' : '');
}

/** Two letters that mean nothing else in the theory. */
export function freshLetters<K>(tex: Typesetter<K>): string[] {
  return [0, 1].map((i) => tex.symbol(tex.system.setting.variable(i)));
}

function deglexItems<K>(tex: Typesetter<K>, rank: readonly string[]): string[] {
  const { alphabet, signature } = tex.system.words;
  const chain = (kind: 'operator' | 'generator', declared: readonly number[]): string => {
    const first = rank.flatMap((name) => alphabet.find(kind, name) ?? []);
    const symbols = [...new Set([...first, ...declared])];
    return symbols.length < 2 ? '' : ` ($${symbols.map((symbol) => tex.symbol(symbol)).join(' < ')}$)`;
  };
  const ranked = signature.generators.isEmpty() ? ' (in a fixed well-order)' : chain('generator', alphabet.generators);
  if (signature.operators.isEmpty()) return ['length', `the letters, from the left${ranked}`];
  const operators = chain('operator', alphabet.operators);
  return [
    'size, the number of letters and brackets',
    'breadth, the number of top-level factors',
    paragraph(
      'the factors, from the left: first by size; then a letter is below a bracket;',
      `letters compare by rank${ranked};`,
      `brackets compare by ${operators && `operator${operators} and then by `}content`,
    ),
  ];
}

function items<K>(tex: Typesetter<K>, criterion: Criterion): string[] {
  switch (criterion.kind) {
    case 'weight':
      return [weightItem(tex, criterion, '\\operatorname{wt}')];
    case 'count':
      return [`the number of occurrences of $${tex.name(criterion.symbol)}$`];
    case 'depth':
      return [
        'size, the number of letters and brackets',
        'the number of leaves, which are the letters and the empty brackets',
        `the depths of the leaves, from the ${criterion.from}: at the first difference, the word with the ${criterion.greater} leaf is the greater`,
      ];
    case 'deglex':
      return deglexItems(tex, criterion.rank);
  }
}

/** The order, in words. */
export function orderParagraph<K>(tex: Typesetter<K>): string {
  const { order, base } = tex.system;
  if (order === undefined) return 'No monomial order was found under which the left side of every relation leads.';
  const subject = base ? 'The words that are irreducible for the base relations' : 'Words';
  if (order.criteria === undefined) return `${subject} are compared by ${described(order.description)}.`;
  // A criterion that has been tied once cannot break a later tie.
  const steps = [...new Set(order.criteria.flatMap((criterion) => items(tex, criterion)))];
  return paragraph(
    `${subject} are compared by the first of these criteria that tells them apart:`,
    '\\begin{enumerate}',
    ...steps.map((step, i) => `\\item ${step}${i + 1 < steps.length ? ';' : '.'}`),
    '\\end{enumerate}',
  );
}
