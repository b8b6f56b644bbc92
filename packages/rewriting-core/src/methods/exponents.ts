import { ALLOWANCES } from '@shirshov/scalars';
import { guessedCompletion } from '../completion/guess/rounds.ts';
import { advised } from '../diamond/advice.ts';
import { checkInductively } from '../diamond/inductive-check.ts';
import { whyNotSymbolic } from '../diamond/symbolic.ts';
import { hasExponents } from '../induction/laws.ts';
import type { Method } from './method.ts';

export const induction: Method<'check'> = {
  name: 'induction',
  answers: 'check',
  whyNot: (system) => (hasExponents(system) ? system.obstacle : 'no rule has exponents'),
  run(system, goal) {
    const outcome = checkInductively(system, goal);
    return typeof outcome === 'string' ? outcome : advised(outcome, goal);
  },
};

/** A guess is tested on so many of the leading words that the stopped completion found. */
const MOST_LEADS = 200;

const NO_EXPONENTS = 'a theory with sorts cannot have exponents, so nothing can be guessed';

export const guessing: Method<'complete'> = {
  name: 'guessing',
  answers: 'complete',
  whyNot: ({ words }, { guess }) => (guess ? words.signature.sorts && NO_EXPONENTS : 'no guess was asked for'),
  run: (system, goal) => guessedCompletion(system, goal),
};

export const finishByGuessing: Method<'finish'> = {
  name: 'guessing',
  answers: 'finish',
  whyNot(system, { exhausted, trace }) {
    if (!exhausted) return 'the completion did not use up its work';
    if (system.words.signature.sorts) return NO_EXPONENTS;
    return trace ? 'a guess is not traced' : whyNotSymbolic(system);
  },
  *run(system, { completion: { system: stopped }, work = ALLOWANCES.completion }) {
    const ground = stopped.order === system.order ? stopped.schemas().filter((rule) => rule.isGround) : [];
    const { words } = system;
    const leads = ground
      .map(({ lhs }) => lhs)
      .sort((a, b) => words.size(a) - words.size(b))
      .slice(0, MOST_LEADS);
    const completion = yield* guessedCompletion(system, {}, Math.min(work, ALLOWANCES.completion) / 5, leads);
    if (completion.status !== 'complete') return 'no guess was proved';
    // An answer lists all that it assumes, which a condition for each exponent would not allow.
    if (completion.guess?.generic) return 'the guess needs a condition for each exponent';
    const how = completion.guess ? ' by rules with exponents' : '';
    return { completion, reason: `after completion${how}, every composition reduces to zero` };
  },
};
