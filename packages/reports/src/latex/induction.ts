import { aligned, display, rowLines } from './lines.ts';
import { latexSymbol } from './names.ts';
import { headed, inWords, listed, paragraph } from './prose.ts';
import type {
  TypesetCalculation,
  TypesetInduction,
  TypesetLemma,
  TypesetResolution,
  TypesetSystem,
} from './typeset.ts';

/** Lines of display, for one case, and for all lemmas or all ambiguities. */
const MOST_LINES = { each: 10, all: 100 } as const;

function calculation({ when, start, stages }: TypesetCalculation, mostLines: number): string {
  const leadWidth = 0.8 * stages.reduce((most, { label }) => Math.max(most, label.width), 5.5) + 1.5;
  const linesOf = (above: string, pieces: readonly string[]): string[] =>
    rowLines({ lead: above && `\\xrightarrow{\\text{${above}}}{}`, pieces }, leadWidth);
  let lines = linesOf('', start);
  for (const { label, terms } of stages) {
    const next = linesOf(label.latex, terms);
    const isTooLong = lines.length + next.length > mostLines;
    lines = lines.concat(isTooLong ? linesOf('more steps', ['0']) : next);
    if (isTooLong) break;
  }
  const opening = when.length > 0 && `For ${listed(when.map((latex) => `$${latex}$`))}:`;
  const isZero = stages.length === 0 && start[0] === '0';
  return paragraph(opening, isZero ? `${opening ? 'the' : 'The'} two sides agree.` : aligned(lines));
}

function argument(tex: TypesetSystem, cases: readonly TypesetCalculation[] | undefined): string {
  return cases
    ? paragraph(...cases.map((c) => calculation(c, tex.most(MOST_LINES.each))))
    : 'Its steps are too many to list.';
}

function lemma(
  tex: TypesetSystem,
  { label, exponents, formula, calculations }: TypesetLemma,
  withProof: boolean,
): string {
  const range = listed(exponents.map((name) => `$${latexSymbol(name)} \\geq 0$`));
  return paragraph(
    `${headed(label.latex)}${range && ` For all ${range},`}`,
    display([{ pieces: formula }]),
    `Indeed, the left side minus the right side reduces to zero${withProof ? '' : ', by steps that are left out for length'}.`,
    withProof && argument(tex, calculations()),
  );
}

function resolution(tex: TypesetSystem, { kind, redexes, calculations }: TypesetResolution, number: number): string {
  const [first, second] = redexes();
  const rows = [first, second].map((use) => ({
    lead: `\\text{(${use.label.latex})}\\quad`,
    pieces: [use.marked],
  }));
  return paragraph(
    `\\smallskip\\noindent\\emph{Case ${number}.} In the ${kind}, the relations rewrite`,
    display(rows, Math.max(first.label.width, second.label.width) + 2),
    'The composition reduces to zero.',
    argument(tex, calculations()),
  );
}

/** The first few in full, and the others briefly. */
function firstOf<A>(
  tex: TypesetSystem,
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

/** The lemmas with their inductions, and then the ambiguities with their cases. */
export function inductionParagraphs(tex: TypesetSystem, proof: TypesetInduction): string[] {
  const { lemmas, resolutions } = proof;

  const howToRead = paragraph(
    'From here on each exponent ranges over $0, 1, 2, \\dots$, and a variable stands for a non-empty word.',
    'A case such as $n \\mapsto n + 1$ puts the right side for the left, and the cases of an argument cover all values.',
    proof.needsOneGenerator &&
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
      (item) => lemma(tex, item, true),
      (others) => others.map((item) => lemma(tex, item, false)),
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
      (item, n) => resolution(tex, item, n),
      (others) => [
        `We leave out ${inWords(others.length, 'more ambiguity', 'more ambiguities')}, resolved by computer, for length.`,
      ],
    ),
    'So every composition reduces to zero, for all values of the exponents.',
  ];
}
