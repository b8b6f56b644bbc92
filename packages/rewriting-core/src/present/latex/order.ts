import { leastWeight } from '../../orders/measures.ts';
import type { Criterion } from '../../orders/order.ts';
import { described } from './description.ts';
import { listed, paragraph } from './prose.ts';
import type { Typesetter } from './typesetter.ts';

function weightItem<K>(tex: Typesetter<K>, criterion: Extract<Criterion, { kind: 'weight' }>): string {
  const { operators, generators, unital } = tex.system.words.signature;
  const [a, b] = freshLetters(tex);
  const w = '\\operatorname{wt}';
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
  const defaults = [
    ...(others ? [`every ${criterion.letters.length > 0 ? 'other ' : ''}letter weighs $2$`] : []),
    ...(unital && !operators.isEmpty() ? [`an empty bracket weighs $${leastWeight(criterion)}$`] : []),
  ];
  const rest = defaults.length === 0 ? '' : ` (${listed(defaults)})`;
  return `weight, where ${listed(clauses)} for non-empty words $${a}$ and $${b}$${rest}`;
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
      return [weightItem(tex, criterion)];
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
  if (order.criteria === undefined) return `${subject} are compared by ${described(tex, order.description)}.`;
  // A criterion that has been tied once cannot break a later tie.
  const steps = [...new Set(order.criteria.flatMap((criterion) => items(tex, criterion)))];
  return paragraph(
    `${subject} are compared by the first of these criteria that tells them apart:`,
    '\\begin{enumerate}',
    ...steps.map((step, i) => `\\item ${step}${i + 1 < steps.length ? ';' : '.'}`),
    '\\end{enumerate}',
  );
}
