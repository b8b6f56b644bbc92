import { refuse, type Setting } from './claim.ts';
import type { CriterionData } from './syntax.ts';

/** A term of Lean, and the modules of the library that it needs. */
export interface Written {
  readonly text: string;
  readonly modules: readonly string[];
}

type End = 'left' | 'right';
type Symbols = Pick<Setting, 'certificate' | 'names'>;

const list = (items: readonly string[]): string => `[${items.join(', ')}]`;

/** The criterion `name`, which the module of the same name defines. Each argument is an atom or in brackets. */
const applied = (name: string, ...args: readonly (string | Written)[]): Written => ({
  text: [`.${name}`, ...args.map((arg) => (typeof arg === 'string' ? arg : `(${arg.text})`))].join(' '),
  modules: [
    `Shirshov.Orders.${name[0].toUpperCase()}${name.slice(1)}`,
    ...args.flatMap((arg) => (typeof arg === 'string' ? [] : arg.modules)),
  ],
});

const readFrom = (end: End, fromLeft: Written): Written => (end === 'left' ? fromLeft : applied('mirror', fromLeft));

const numeral = (n: number, least = 0): string =>
  Number.isSafeInteger(n) && n >= least ? String(n) : refuse(`its order cannot have the number ${n}`);

function criterionOf(criterion: CriterionData, setting: Symbols): Written {
  const { generators, operators } = setting.certificate.theory;
  const symbol = (name: string): string =>
    generators.includes(name) || operators.includes(name)
      ? `.${setting.names.symbol(name)}`
      : refuse(`its order names ${name}, which is no generator or operator`);
  /** The generators among the symbols, and then the operators. */
  const byKind = (symbols: readonly string[]): string[] => [
    list(symbols.filter((name) => generators.includes(name)).map(symbol)),
    list(symbols.filter((name) => !generators.includes(name)).map(symbol)),
  ];
  /** The arguments of a wreath order: its direction, its height, and the tables of the generators and the operators. */
  const wreath = (from: End, rank: readonly string[], levels: readonly number[]): string[] => {
    const ascending = [...new Set(levels)].sort((m, n) => m - n);
    const entry = (name: string, place: number): string =>
      `(${symbol(name)}, ${numeral(ascending.indexOf(levels[place]))}, ${place})`;
    const table = (ofGenerators: boolean): string =>
      list(rank.flatMap((name, place) => (generators.includes(name) === ofGenerators ? entry(name, place) : [])));
    return [String(from === 'right'), numeral(ascending.length), table(true), table(false)];
  };
  const recursive = ({ from, rank, levels }: Extract<CriterionData, { kind: 'recursive' }>): string[] => {
    const ranked = rank.length > 0 || levels ? rank : [...generators, ...operators];
    return wreath(from, ranked, levels ?? ranked.map((_, place) => place));
  };
  /** A path is a product of empty brackets, which all have one size and one weight. So few orders are left on paths. */
  const paths = (by: CriterionData): Written => {
    const byWreath = ([backwards, height, , table]: string[]): Written =>
      applied('pathsByWreath', backwards, height, table);
    const byLetters = (from: End, listed: readonly string[]): Written => {
      const rank = [...new Set([...listed, ...operators])];
      return byWreath(wreath(from, rank, Array(rank.length).fill(0)));
    };
    switch (by.kind) {
      case 'count':
      case 'counts':
        return applied('paths', byKind(by.kind === 'count' ? [by.symbol] : by.symbols)[1]);
      case 'deglex':
      case 'deglex-right':
        return byLetters(by.kind === 'deglex' ? 'left' : 'right', by.rank);
      case 'recursive':
        return byWreath(recursive(by));
      default:
        return by.kind === 'weight' && by.from ? byLetters(by.from, []) : applied('paths', byKind(operators)[1]);
    }
  };
  switch (criterion.kind) {
    case 'size':
      return applied('size');
    case 'count':
      return applied('count', ...byKind([criterion.symbol]));
    case 'counts':
      return applied('count', ...byKind(criterion.symbols));
    case 'weight': {
      const weights = criterion.letters.map(({ name, weight }) => `(${symbol(name)}, ${numeral(weight)})`);
      const maps = criterion.operators.map(
        ({ name, scale, shift }) => `(${symbol(name)}, ${numeral(scale)}, ${numeral(shift, -Infinity)})`,
      );
      return readFrom(
        criterion.from ?? 'left',
        applied(criterion.from ? 'wtlex' : 'weight', list(weights), list(maps)),
      );
    }
    case 'deglex':
    case 'deglex-right':
      return readFrom(criterion.kind === 'deglex' ? 'left' : 'right', applied('deglex', ...byKind(criterion.rank)));
    case 'paths':
      return readFrom(criterion.from, paths(criterion.by));
    case 'depth':
      return readFrom(
        criterion.from,
        applied('depth', `.${criterion.greater}`, byKind(criterion.symbols ?? operators)[1]),
      );
    case 'recursive':
      return readFrom(criterion.from, applied('wreath', ...recursive(criterion)));
    default:
      return refuse('its order has a criterion of an unknown kind');
  }
}

/**
 * The order of a theory as a `List (Criterion Ω G)`. The types `Ω` and `G` must have a constructor for each operator and
 * generator, named by `names.symbol` and numbered as the theory declares them.
 */
export function orderOf(setting: Symbols): Written {
  const { order } = setting.certificate.theory;
  if (!order) refuse('the certificate states no order');
  if (!('criteria' in order)) refuse('its order is given by a program');
  const criteria = order.criteria.map((criterion) => criterionOf(criterion, setting));
  return {
    text: list(criteria.map(({ text }) => text)),
    modules: [...new Set(['Shirshov.Orders.Criterion', ...criteria.flatMap(({ modules }) => modules)])],
  };
}
