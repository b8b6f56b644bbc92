import { describe, expect, it } from 'vitest';
import { forgeries, verified } from './false-claims-support/forgeries.ts';
import { Dice, type Feature, randomTheory } from './false-claims-support/theories.ts';
import { GENERIC, Judge } from './false-claims-support/truth.ts';

/** The number of theories of each sort. `WORDS` sets how many words the judge looks at, and `SEED` the seed. */
const RUNS = Number(process.env.RUNS ?? 2);

const SORTS: Feature[][] = [
  [],
  ['variables'],
  ['exponents'],
  ['exponents', 'variables'],
  ['operators'],
  ['operators', 'variables'],
  ['operators', 'variables', 'exponents'],
  ['operators', 'variables', 'indices'],
];

const KINDS = ['proved', 'refuted', 'equal', 'reduce', 'complete', 'equal by trace', 'complete by trace'];

describe('the verifier accepts no false claim about a random theory', () => {
  const [rejected, accepted] = [new Set<string>(), new Set<string>()];

  it.each(SORTS.map((features, salt) => ({ features, salt })))(
    'with $features',
    { timeout: 60_000 + 1000 * RUNS },
    ({ features, salt }) => {
      const dice = new Dice(salt);
      const holes = [];
      for (let run = 0; run < RUNS; run++) {
        const [judge, special] = [new Judge(), dice.pick([-1, -1, -1, 0, 1])];
        for (const certificate of forgeries(dice, randomTheory(dice, features), judge)) {
          const { claim, theory, trace } = certificate;
          const kind = trace ? `${claim.kind} by trace` : claim.kind;
          const verification = verified(certificate);
          const isAccepted = verification?.valid && verification.unchecked.length === 0;
          // The judge takes most of the time, and a rejection is safe whatever it says.
          if (!isAccepted && rejected.has(kind)) continue;
          const isForAll =
            isAccepted && theory.parameters.includes('q') && !verification.generic && claim.kind !== 'refuted';
          const fault = judge.fault(certificate, GENERIC) ?? (isForAll ? judge.fault(certificate, special) : undefined);
          if (isAccepted && fault) holes.push(`${fault}: ${JSON.stringify(certificate)}`);
          else if (isAccepted) accepted.add(kind);
          else if (fault && verification?.valid === false) rejected.add(kind);
        }
      }
      expect(holes.slice(0, 3)).toEqual([]);
    },
  );

  it('and of every kind, has rejected a false claim and accepted another', () => {
    expect([...rejected].sort()).toEqual(KINDS.toSorted());
    expect([...accepted].sort()).toEqual(KINDS.toSorted());
  });
});
