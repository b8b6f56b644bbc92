import { usesPowers } from '../../induction/cases.ts';
import type { InductiveProof, Law, Lemma, Resolution } from '../../induction/proof.ts';
import { type Calculation, latexUse, lemmaCalculations, resolutionCalculations } from './calculations.ts';
import { aligned, display, rowLines } from './lines.ts';
import { headed, inWords, listed, paragraph } from './prose.ts';
import { traced } from './reduction.ts';
import type { Label, Typesetter } from './typesetter.ts';

/** Lines of display, for one case, and for all lemmas or all ambiguities. */
const MOST_LINES = { each: 10, all: 100 } as const;

type Labels<K> = (law: Law<K>) => Label;

function labelsOf<K>(tex: Typesetter<K>, { lemmas }: InductiveProof<K>): Labels<K> {
  return (law) =>
    law.rule
      ? tex.label(law.rule)
      : { latex: `Lemma ${lemmas.findIndex((lemma) => lemma.law === law) + 1}`, width: 4.5 };
}

function calculation<K>(label: Labels<K>, { when, start, stages }: Calculation<K>, mostLines: number): string {
  const leadWidth = 0.8 * stages.reduce((most, { law }) => Math.max(most, label(law).width), 5.5) + 1.5;
  const linesOf = (above: string, pieces: readonly string[]): string[] =>
    rowLines({ lead: above && `\\xrightarrow{\\text{${above}}}{}`, pieces }, leadWidth);
  let lines = linesOf('', start);
  for (const { law, terms } of stages) {
    const next = linesOf(label(law).latex, terms);
    const isTooLong = lines.length + next.length > mostLines;
    lines = lines.concat(isTooLong ? linesOf('more steps', ['0']) : next);
    if (isTooLong) break;
  }
  const opening = when.length > 0 && `For ${listed(when.map((latex) => `$${latex}$`))}:`;
  const isZero = stages.length === 0 && start[0] === '0';
  return paragraph(opening, isZero ? `${opening ? 'the' : 'The'} two sides agree.` : aligned(lines));
}

function argument<K>(tex: Typesetter<K>, label: Labels<K>, compute: () => Calculation<K>[]): string {
  const cases = traced(tex.system, compute);
  return cases
    ? paragraph(...cases.map((c) => calculation(label, c, tex.most(MOST_LINES.each))))
    : 'Its steps are too many to list.';
}

function lemma<K>(tex: Typesetter<K>, label: Labels<K>, lemma: Lemma<K>, withProof: boolean): string {
  const { law } = lemma;
  const range = listed(law.exponents.map((name) => `$${tex.name(name)} \\geq 0$`));
  return paragraph(
    `${headed(label(law).latex)}${range && ` For all ${range},`}`,
    display([{ pieces: tex.family(law) }]),
    `Indeed, the left side minus the right side reduces to zero${withProof ? '' : ', by steps that are left out for length'}.`,
    withProof && argument(tex, label, () => lemmaCalculations(tex.system.setting.schematic, lemma, tex.notation)),
  );
}

function resolution<K>(tex: Typesetter<K>, label: Labels<K>, resolved: Resolution<K>, number: number): string {
  const { kind, first, second } = resolved.ambiguity;
  const rows = [first, second].map((use) => ({
    lead: `\\text{(${label(use.law).latex})}\\quad`,
    pieces: [latexUse(tex.system.words, use, tex.notation)],
  }));
  return paragraph(
    `\\smallskip\\noindent\\emph{Case ${number}.} In the ${kind}, the relations rewrite`,
    display(rows, Math.max(label(first.law).width, label(second.law).width) + 2),
    'The composition reduces to zero.',
    argument(tex, label, () => resolutionCalculations(tex.system.setting.schematic, resolved, tex.notation)),
  );
}

/** The first few in full, and the others briefly. */
function firstOf<K, A>(
  tex: Typesetter<K>,
  items: readonly A[],
  write: (item: A, number: number) => string,
  briefly: (others: readonly A[]) => string[],
): string[] {
  const shown: string[] = [];
  for (let lines = 0; shown.length < items.length && lines <= tex.most(MOST_LINES.all); ) {
    shown.push(write(items[shown.length], shown.length + 1));
    lines += shown[shown.length - 1].split('\n').length;
  }
  return shown.length === items.length ? shown : [...shown, ...briefly(items.slice(shown.length))];
}

export const needsOneGenerator = <K>({ lemmas, resolutions }: InductiveProof<K>): boolean =>
  [...lemmas, ...resolutions].some(({ argument }) => usesPowers(argument));

/** The lemmas with their inductions, and then the ambiguities with their cases. */
export function inductionParagraphs<K>(tex: Typesetter<K>, proof: InductiveProof<K>): string[] {
  const { lemmas, resolutions } = proof;
  const label = labelsOf(tex, proof);
  const howToRead = paragraph(
    'From here on each exponent ranges over $0, 1, 2, \\dots$, and a variable stands for a non-empty word.',
    'A case such as $n \\mapsto n + 1$ puts the right side for the left, and the cases of an argument cover all values.',
    needsOneGenerator(proof) &&
      'Where a variable is set to a power of the only generator, every other value is reducible, and follows from smaller ones.',
    'An arrow subtracts instances of the relation or lemma that is named above it.',
  );
  if (resolutions.length === 0) return ['There is no ambiguity to resolve, at any exponents.'];
  return [
    paragraph(
      howToRead,
      lemmas.length > 0 &&
        `We need ${inWords(lemmas.length, 'lemma', 'lemmas')}. The proof of a lemma is an induction: it may use that lemma at smaller exponents.`,
    ),
    ...firstOf(
      tex,
      lemmas,
      (item) => lemma(tex, label, item, true),
      (others) => others.map((item) => lemma(tex, label, item, false)),
    ),
    paragraph(
      `The relations have ${inWords(resolutions.length, 'ambiguity', 'ambiguities')}.`,
      'Any other overlap of two left sides is an instance of one of them, or always resolves.',
      'Each word is written twice, with the subword that each of the two relations rewrites underlined.',
      'Its composition is the second result minus the first.',
    ),
    ...firstOf(
      tex,
      resolutions,
      (item, n) => resolution(tex, label, item, n),
      (others) => [
        `We leave out ${inWords(others.length, 'more ambiguity', 'more ambiguities')}, resolved by computer, for length.`,
      ],
    ),
    'So every composition reduces to zero, for all values of the exponents.',
  ];
}
