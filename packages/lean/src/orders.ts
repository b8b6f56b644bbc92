import { refuse, type Setting } from './claim.ts';
import type { CriterionData } from './syntax.ts';

/** A term of Lean, and the modules of the library that it needs. */
export interface Written {
  readonly text: string;
  readonly modules: readonly string[];
}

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

const readFrom = (end: 'left' | 'right', fromLeft: Written): Written =>
  end === 'left' ? fromLeft : applied('mirror', fromLeft);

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
  /** Paths hold only operators, and each of them has the same size and the same weight. */
  const countedBy = (by: CriterionData): string => {
    if (by.kind === 'count') return byKind([by.symbol])[1];
    if (by.kind === 'counts') return byKind(by.symbols)[1];
    if (by.kind === 'size' || (by.kind === 'weight' && !by.from)) return byKind(operators)[1];
    return refuse(`its order compares paths by ${by.kind === 'weight' ? 'wtlex' : by.kind}, and not by a number`);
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
      return readFrom(criterion.from, applied('paths', countedBy(criterion.by)));
    case 'depth':
      return readFrom(
        criterion.from,
        applied('depth', `.${criterion.greater}`, byKind(criterion.symbols ?? operators)[1]),
      );
    case 'recursive': {
      const rank = criterion.rank.length > 0 || criterion.levels ? criterion.rank : [...generators, ...operators];
      const levels = criterion.levels ?? rank.map((_, place) => place);
      const ascending = [...new Set(levels)].sort((m, n) => m - n);
      const table = (ofGenerators: boolean): string =>
        list(
          rank.flatMap((name, place) =>
            generators.includes(name) === ofGenerators
              ? `(${symbol(name)}, ${numeral(ascending.indexOf(levels[place]))}, ${place})`
              : [],
          ),
        );
      const backwards = String(criterion.from === 'right');
      return readFrom(
        criterion.from,
        applied('wreath', backwards, numeral(ascending.length), table(true), table(false)),
      );
    }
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
