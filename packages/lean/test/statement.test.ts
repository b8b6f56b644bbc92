import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratch, shirshov } from '../../shirshov/test/support/command.ts';
import { librarySources } from '../src/sources.ts';

const file = scratch();

async function lastSection(...args: string[]): Promise<string> {
  await shirshov(...args, '--lean', file('out.lean'));
  return readFileSync(file('out.lean'), 'utf8').split('-- The theory and its theorem')[1];
}

describe('the last section', () => {
  it('gives the values of parameters, which the statement no longer has', async () => {
    const text = await lastSection('check', 'rota-baxter', '--set', 'lambda=-1/2');
    expect(text).toContain('-- These values have been put in: lambda = -1/2.');
  });

  it('gives what a relation was divided by', async () => {
    const theory = file('divided.theory', 'parameters a\ngenerators x, y\nrelation a*y = a*x');
    expect(await lastSection('equal', theory, 'y', 'x')).toContain('-- The divisors that hold a parameter are: a.');
  });

  it('leaves the names K and A to the theory', async () => {
    const theory = file('names.theory', 'generators K, K_1, A\nrelation K*A = K_1');
    const text = await lastSection('equal', theory, 'K*A', 'K_1');
    expect(text).toContain('theorem equality {K_2 A_1 : Type}');
    expect(text).toContain('\n    K * A = K_1 :=');
  });

  it('names the variables that are not 1', async () => {
    const theory = file('where.theory', 'operators P\nvariables u, v\nrelation r: P(u)*P(v) -> P(u*v) where u != 1');
    expect(await lastSection('check', theory)).toContain('-- r, where u ≠ 1\n');
  });
});

// A reader skips the proofs, which stand before the statement. So they must not change how Lean reads it.
describe('the proofs in the library', () => {
  const CHANGES_READING =
    /(?<![\w.]|local )(?:notation|infix[lr]?|prefix|postfix|syntax|macro|macro_rules|elab|elab_rules|unif_hint|export|default_instance|instance|_root_|Theory)\b.*/g;
  const proofs = Object.entries(librarySources())
    .filter(([name]) => name !== 'Shirshov.Definitions')
    .map(([, text]) => text.replace(/\/-[\s\S]*?-\/|--.*/g, ' '));

  it('declare no notation, and no instance for a type of the statement', () => {
    const found = proofs.flatMap((text) => text.match(CHANGES_READING) ?? []);
    expect(found).toEqual([expect.stringMatching(/^instance \{m : Nat\} : LT \(Ranked m\) /)]);
  });

  it('give no second meaning to a name of the statement in a namespace that it opens', () => {
    const names = 'Pattern Rule IsBasis Ideal instances Linear Module Algebra NonunitalAlgebra NonassociativeAlgebra';
    const core = 'Lean CommRing AddCommGroup Mul One List Nat';
    const declared = new RegExp(
      `\\b(?:def|abbrev|theorem|structure|class|inductive|namespace) +(?:Shirshov\\.)?(?:Equality\\.)?(?:${`${names} ${core}`.replaceAll(' ', '|')}) +(?:[({[:]|where|extends)`,
      'g',
    );
    expect(librarySources()['Shirshov.Definitions'].match(declared)).toHaveLength(names.split(' ').length);
    expect(proofs.flatMap((text) => text.match(declared) ?? [])).toEqual([]);
  });
});
