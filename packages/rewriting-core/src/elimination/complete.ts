import type { Budget } from '../base/budget.ts';
import { asLimit, type LimitError } from '../base/errors.ts';
import { Pacer } from '../base/pacer.ts';
import { Completion } from './completion.ts';
import { plainPolynomials } from './export.ts';
import { MODULUS_BOUND } from './modular-arithmetic.ts';
import type { CompletedPresentation, Presentation, PresentationOptions, PresentationProgress } from './presentation.ts';
import { Workspace } from './workspace.ts';

export function supportsCharacteristic(characteristic: bigint): boolean {
  return characteristic < MODULUS_BOUND;
}

/** The reduced Gröbner-Shirshov basis under deglex. Yields about every 100 ms; a limit gives a partial result. */
export function* completePresentation(
  presentation: Presentation,
  options: PresentationOptions,
  budget: Budget,
): Generator<PresentationProgress, CompletedPresentation> {
  const { generators, characteristic, relations } = presentation;
  if (!supportsCharacteristic(characteristic)) throw new RangeError('the characteristic must be below 2^32');
  const pacer = new Pacer(budget);
  const space = new Workspace(generators, characteristic, pacer);
  const { words, arithmetic } = space;
  let completion: Completion | undefined;
  let status: CompletedPresentation['status'] = 'undecided';
  let limit: LimitError | undefined;
  const progress = (): PresentationProgress => ({
    size: completion?.size ?? 0,
    relations: completion?.rules.length ?? 0,
  });
  try {
    const rows = relations.map((terms) =>
      arithmetic.row(
        terms.map((term) => {
          pacer.spend(term.letters.length);
          return words.of(term.letters);
        }),
        terms,
      ),
    );
    completion = new Completion(space, rows);
    const run = completion.run(options.maxSize ?? Number.POSITIVE_INFINITY);
    status = (yield* pacer.reporting(run, progress)) ? 'complete' : 'bounded';
  } catch (error) {
    limit = asLimit(error);
  }
  const outcome = { status, ...(limit && { limit }) };
  if (completion === undefined) return { ...outcome, basis: [], pending: relations };
  const pending = completion.waiting.map(({ row }) => {
    const index = space.leadingIndex(row);
    const lead = row.words[index];
    return { lead, letters: words.letters(lead), tail: arithmetic.solve(row, index) };
  });
  const written = yield* pacer.reporting(plainPolynomials(space, [...completion.rules, ...pending]), progress, false);
  return {
    ...outcome,
    basis: written.slice(0, completion.rules.length),
    pending: written.slice(completion.rules.length),
  };
}
