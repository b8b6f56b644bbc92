import type { Certificate, CertificateStep, CertifiedComposition, RelationData } from '@shirshov/kernel';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Context } from '../terms/contexts.ts';
import type { Word } from '../terms/word-table.ts';
import type { Spelling } from './spelling.ts';
import { CertificateWriter, type OwnRule } from './writer.ts';

/** A multiple of an instance, in a context, of the rule with this number. */
interface OwnStep<K> {
  readonly coefficient: K;
  readonly context: Context;
  readonly relation: number;
  readonly values: ReadonlyMap<SymbolId, Word>;
}

/**
 * The certificate of a proof by a method of a `certified` product, which has oriented the rules itself. Each case is a
 * word, with steps that add up to zero. Cases that read the same are written once.
 */
export function certificateOfCases<K>(
  system: System<K>,
  rules: readonly OwnRule<K>[],
  cases: readonly { readonly word: Word; readonly steps: readonly OwnStep<K>[] }[],
): Certificate {
  const writer = new CertificateWriter(system, true, [], rules);
  const { spelling } = writer;
  const stepOf = ({ coefficient, context, relation, values }: OwnStep<K>): CertificateStep => ({
    coefficient: spelling.scalar(coefficient),
    context: spelling.word(context),
    relation: writer.layers[0].relations[relation].name,
    ...(values.size > 0 && {
      values: Object.fromEntries([...values].map(([v, value]) => [spelling.letter(v), spelling.word(value)])),
    }),
  });
  const all = cases.map(({ word, steps }) => ({ word: spelling.word(word), steps: steps.map(stepOf) }));
  return writer.certificate({ kind: 'proved' }, [...new Map(all.map((one) => [JSON.stringify(one), one])).values()]);
}

/** The certificate of a proof under the system's order, by a method that states the relations and the compositions itself. */
export function certificateOfOwnProof<K>(
  system: System<K>,
  write: (spelling: Pick<Spelling<K>, 'word' | 'letter' | 'scalar' | 'polynomial'>) => {
    readonly relations: readonly RelationData[];
    readonly compositions: readonly CertifiedComposition[];
  },
): Certificate {
  const writer = new CertificateWriter(system, true, [], []);
  const { relations, compositions } = write(writer.spelling);
  const certificate = writer.certificate({ kind: 'proved' }, compositions);
  return { ...certificate, theory: { ...certificate.theory, relations } };
}
