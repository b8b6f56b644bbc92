import type { ArgumentData, CertifiedComposition, PlacedData, SplitData } from '@shirshov/kernel';
import { exponentForm, substituteForm } from '@shirshov/scalars';
import { lift, substituteWord } from '../exponents/words.ts';
import type { Argument, InductiveProof, Law, Lemma, Split, Use } from '../induction/proof.ts';
import type { Rule } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import type { CertificateWriter } from './writer.ts';

/** What a step with this law cites. */
export const sourceOf = <K>(law: Law<K>): Law<K> | Rule<K> => law.rule ?? law;

/** Turns lemmas and arguments with exponents into compositions. */
export class InductionWriter<K> {
  private readonly system: System<K>;
  private readonly writer: CertificateWriter<K>;

  constructor(system: System<K>, writer: CertificateWriter<K>) {
    this.system = system;
    this.writer = writer;
  }

  proof({ lemmas, resolutions }: InductiveProof<K>): CertifiedComposition[] {
    return [
      ...lemmas.map((lemma) => this.lemma(lemma)),
      ...resolutions.map(({ ambiguity: { word, first, second }, argument }) => ({
        word: this.writer.spelling.schematicWord(word),
        first: this.placed(first),
        second: this.placed(second),
        ...this.argument(argument),
        remainder: '0',
      })),
    ];
  }

  lemma({ law, argument }: Lemma<K>): CertifiedComposition & Required<Pick<CertifiedComposition, 'derives'>> {
    const exponents = law.exponents.map((name) => ({ name, least: 0 }));
    const derives = this.writer.schematic(
      sourceOf(law),
      law.name,
      law.rule?.kind === 'exponents' ? law.rule.schematic : { ...law, exponents },
    );
    return { derives, ...this.argument(argument) };
  }

  private argument(argument: Argument<K>): ArgumentData {
    if ('split' in argument)
      return { steps: [], split: this.split(argument.split), cases: argument.cases.map((one) => this.argument(one)) };
    const { scalars } = this.system.setting.schematic;
    const steps = argument.steps.map((step) => {
      const factor = scalars.constant(this.writer.citation(sourceOf(step.law)).factor);
      return {
        coefficient: this.writer.spelling.schematicScalar(scalars.mul(factor, step.coefficient)),
        ...this.placed(step),
      };
    });
    return { steps };
  }

  private split(split: Split): SplitData {
    const { spelling } = this.writer;
    const exponent = spelling.exponent(split.exponent);
    if (split.kind === 'powers') return { kind: 'powers', exponent, variable: spelling.letter(split.variable) };
    return split.kind === 'compare'
      ? { ...split, exponent, other: spelling.exponent(split.other) }
      : { ...split, exponent };
  }

  private placed({ law, context, exponents, values }: Use<K>): PlacedData {
    const { words } = this.system;
    const { spelling } = this.writer;
    const citation = this.writer.citation(sourceOf(law));
    const given = [
      ...[...citation.values].map(([variable, pattern]) => [
        spelling.letter(variable),
        spelling.schematicWord(substituteWord(words, lift(words, pattern), new Map(), values)),
      ]),
      ...(citation.exponents ?? []).map(({ name, least }) => [
        spelling.exponent(name),
        spelling.form(substituteForm(exponentForm(name, least), exponents)),
      ]),
    ];
    const place = { context: spelling.schematicWord(context), relation: citation.relation };
    return given.length === 0 ? place : { ...place, values: Object.fromEntries(given) };
  }
}
