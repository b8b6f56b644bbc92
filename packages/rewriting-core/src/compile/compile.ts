import { declaredNames, expandRanges, nameKey, namesIn, requireGenerator, withSorts } from '@shirshov/notation';
import { Budget, InputError, optionSpan, quote, type Span, textOf } from '@shirshov/scalars';

import type { Method } from '../methods/method.ts';
import { METHODS } from '../methods/table.ts';
import { parseExpression } from '../syntax/expression.ts';
import { System } from '../system/system.ts';
import { defineTheory, lineage, type Theory } from '../system/theory.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import type { Product } from '../terms/product.ts';
import { whyNotFree } from '../terms/sorts.ts';
import { withAnyExpanded } from './any.ts';
import { commutes, countCarriedOver, inCommutativeForm } from './commutative.ts';
import { orientFreely } from './orient-freely.ts';
import { buildWithPatterns } from './patterns.ts';
import { type Resolution, resolve } from './resolve.ts';
import { offering } from './signature.ts';
import { requireInhabited, sortsOf } from './sorts.ts';
import { type SystemDefinition, systemOfValues } from './values.ts';

/** What specialises a theory as it is compiled, and who watches. */
export interface CompileOptions {
  /** Values for parameters. They override the theory's own. */
  readonly set?: Readonly<Record<string, string | number | bigint>>;
  /** Generators in ascending order, after any that the theory declares. */
  readonly generators?: readonly string[];
  /** Derivatives of generators above this order are zero. */
  readonly truncate?: number;
  /** Makes the product commutative. Each theory of the lineage then takes its `commutative` form, if it has one. */
  readonly commutative?: boolean;
  /** Products that the theory may name, besides the built-in ones. */
  readonly products?: readonly Product[];
  /** They are asked before those of the theory, of its product and of the core. */
  readonly methods?: readonly Method[];
  /** They are asked after those of the theory, and before those of its product and of the core. */
  readonly fallbacks?: readonly Method[];
  /** Counts the work of the system, from the start. */
  readonly budget?: Budget;
  /** Told of each place where the theory is valid, but probably not what its author meant. */
  readonly onNote?: (note: string) => void;
}

/** The options, as one more theory on top. */
function specialised(theory: Theory, { set = {}, generators = [], truncate, commutative }: CompileOptions): Theory {
  const entries = Object.entries(set);
  if (entries.length === 0 && generators.length === 0 && truncate === undefined && !commutative) return theory;
  const declared = new Set(declaredNames(lineage(theory), 'generators').map(nameKey));
  const isNew = (span: Span & { readonly sort?: Span }): boolean => {
    const name = requireGenerator(span);
    if (!declared.has(nameKey(name))) return true;
    const own = span.sort && sortsOf(lineage(theory))?.generators.get(name);
    if (span.sort && own !== undefined && own !== textOf(span.sort))
      throw new InputError(`${quote(name)} is declared with the sort ${own}, which cannot be changed`, span.sort);
    return false;
  };
  return {
    ...defineTheory({ name: theory.name, description: theory.description, extends: theory, truncate }),
    // What a completion resolved under the other product says nothing of this one.
    incomplete: theory.incomplete && commutative && !commutes(theory) ? {} : theory.incomplete,
    product: commutative ? optionSpan('commutative', 'commutative') : undefined,
    values: entries.map(([name, value]) => {
      const span = optionSpan(`${name}=${value}`, 'set');
      return { name: { ...span, end: name.length }, value: { ...span, start: name.length + 1 } };
    }),
    generators: withSorts(generators.map((name) => optionSpan(name, 'generators')))
      .flatMap((entry) => namesIn(entry).map((name) => ({ ...name, sort: entry.sort })))
      .filter(isNew),
  };
}

function writtenOut(theory: Theory, budget: Budget, onNote?: (note: string) => void): Theory {
  const expanded = expandRanges(lineage(theory), budget, onNote)?.reduce((parent, own) => ({ ...own, parent }));
  return withAnyExpanded(expanded ?? theory, budget);
}

/** The theory with its ranges and each `any(u, v; 2)` written out as `compile` does it with these options, which are not applied. */
export function expandAny(theory: Theory, options: CompileOptions = {}): Theory {
  const whole = specialised(offering(theory, options.products ?? []), options);
  return lineage(writtenOut(whole, options.budget ?? new Budget()))[lineage(theory).length - 1];
}

function orRefusal(attempt: () => System): System | InputError {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

const isOriented = (result: System | InputError): result is System =>
  !(result instanceof InputError) && result.obstacle === undefined;

/** The theory with the options applied, and each `any(...)` written out. */
export function prepared(theory: Theory, options: CompileOptions, budget: Budget): Theory {
  const unresolved = lineage(theory).find(({ parent, parentName }) => parentName && !parent)?.parentName;
  if (unresolved) throw new InputError(`the theory ${quote(textOf(unresolved))} has not been loaded`, unresolved);
  const given = inCommutativeForm(specialised(offering(theory, options.products ?? []), options), options.onNote);
  return writtenOut(given, budget, options.onNote);
}

/** Reads a theory's relations, chooses an order if it names none, and orients them. Bad input throws an `InputError`. */
export function compile(theory: Theory, options: CompileOptions = {}): System {
  const { budget = new Budget(), onNote } = options;
  const written = prepared(theory, options, budget);
  const oriented = (resolution: Resolution<unknown>): System =>
    resolution.resolved.some(({ schematic }) => schematic.length > 0)
      ? buildWithPatterns(resolution)
      : orientFreely(resolution.setting, resolution.resolved, () => buildWithPatterns(resolution));
  const added = [options, ...lineage(theory).toReversed()].flatMap(({ methods = [] }) => methods);
  added.push(...(options.fallbacks ?? []));
  const resolution = resolve(written, budget, added, onNote);
  const { setting, resolved } = resolution;
  const obstacle = whyNotFree(setting.algebra.words);
  if (obstacle !== undefined) {
    const order = resolved.findLast((own) => own.order)?.order;
    return new System({ setting, rules: [], order, orderIsGiven: order !== undefined, obstacle });
  }
  requireInhabited(setting);
  if (countCarriedOver(lineage(written)) === 0) return oriented(resolution);

  // Arrows that suited the associative product may suit no order once it commutes.
  const strict = orRefusal(() => oriented(resolution));
  if (isOriented(strict)) return strict;
  const loose = orRefusal(() => oriented(resolve(written, budget, added, undefined, true)));
  if (isOriented(loose)) {
    onNote?.(
      'the arrows were written for a product that does not commute, and do not all lead now, so they are read as "="',
    );
    return loose;
  }
  if (strict instanceof InputError) throw strict;
  return strict;
}

/**
 * A system from relations between elements of a free algebra, with no text. The relations are split into cases and
 * oriented as `compile` does it. Bad input throws an `InputError`.
 */
export const buildSystem = <K>(algebra: FreeAlgebra<K>, definition: SystemDefinition<K>): System<K> =>
  systemOfValues(algebra, definition, METHODS, (text, hooks) => {
    const names = { algebra, parameters: algebra.ring.parameters, definitions: [], variables: [] };
    return parseExpression(text, {
      ...names,
      free: algebra.words.signature.generators.isEmpty(),
      asked: true,
      ...hooks,
    });
  });
