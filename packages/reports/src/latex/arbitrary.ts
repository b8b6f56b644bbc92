import type { ArbitraryData, ArbitraryRelationData, SummandData } from '../data/arbitrary.ts';
import { directSum, type SpaceNotation, summandsBySort } from '../text/arbitrary.ts';
import { assumptions, coefficientRing, scalarValues } from './algebra.ts';
import { display, textWidth } from './lines.ts';
import { latexName, latexSymbol } from './names.ts';
import { BASIS, fragment, headed, inWords, listed, math, paragraph, text } from './prose.ts';
import { provenance, RELATIONS, theorem } from './theorem.ts';
import type { Formula, TypesetSystem } from './typeset.ts';

type Findings = ArbitraryData<Formula>;

const FIELD = '\\Bbbk';
const MOST_AMBIGUITIES = 12;

const sortName = (sort: string): string => (sort === 'scalar' ? FIELD : latexName(sort));
const whole = (formula: Formula): string => formula.join(' ');

const SPACES: SpaceNotation = {
  field: FIELD,
  times: ' \\otimes ',
  factor: ({ sort, reduced }) => (reduced ? `\\overline{${sortName(sort)}}` : sortName(sort)),
  power: (space, n) => `{${space}}^{\\otimes ${n}}`,
  symmetric: (space, n) => `S^{${n}}(${space})`,
  copies: (space, n) => `(${space})^{\\oplus ${n}}`,
  part: (space) => `(\\text{part of } ${space})`,
};

const comparisons = (above: readonly (readonly Formula[])[], sign: string): string[] =>
  above.map(([a, b]) => `${whole(a)} ${sign} ${whole(b)}`);

function relations(list: readonly ArbitraryRelationData<Formula>[], sign: string): string {
  const rows = list.map(({ name, left, right: [first, ...rest], above, notOne }) => {
    const where = [...comparisons(above, '>'), ...notOne.map((v) => `${whole(v)} \\ne 1`)].join(',\\ ');
    return {
      lead: `\\text{(${text(name)})}\\quad`,
      pieces: [...left, `${sign} ${first}`, ...rest, ...(where ? [`\\quad (${where})`] : [])],
    };
  });
  return display(rows, Math.max(...list.map(({ name }) => textWidth(name))) + 2);
}

function hypotheses(tex: TypesetSystem, found: Findings): string {
  const { sorts, products, operators, generators, identities, rules } = found;
  const named = (arbitrary: boolean): string =>
    listed(sorts.filter((sort) => sort.arbitrary === arbitrary).map(({ name }) => math(sortName(name))));
  const withOne = sorts.some((sort) => sort.arbitrary && sort.unital);
  const maps = [
    ...products.map(([a, b, c]) => `${sortName(a)} \\cdot ${sortName(b)} \\subseteq ${sortName(c)}`),
    ...operators.map(
      ({ name, from, to }) =>
        `${latexSymbol(name)} \\colon ${from.map(sortName).join(' \\times ')} \\to ${sortName(to)}`,
    ),
    ...generators.map(({ name, sort }) => `${latexName(name)} \\in ${sortName(sort)}`),
  ];
  const units = sorts.filter(({ unital }) => unital).map(({ name }) => math(sortName(name)));
  return paragraph(
    `Let $${FIELD} = ${coefficientRing(tex)}$.`,
    scalarValues(tex),
    maps.length > 0 &&
      `The operations are ${listed(maps.map(math))}. Products are associative, and all maps are multilinear.`,
    units.length > 0 && `There is a unit in ${listed(units)}.`,
    `Let ${named(true)} be any algebra with a totally ordered basis${withOne ? ' that holds $1$' : ''}${identities.length > 0 ? ', in which' : '.'}`,
    identities.length > 0 && relations(identities, '='),
    rules.length > 0 &&
      `Let ${named(false)} be freely generated over it, subject to the set $${RELATIONS}$ of relations`,
    rules.length > 0 && relations(rules, '\\to'),
    rules.length === 0 && `Let $${RELATIONS}$ be the empty set of relations.`,
  );
}

function decomposition(found: Findings): string {
  const spanned = (summand: SummandData<Formula>): string => {
    const where = summand.excluded.map((list) => comparisons(list, '\\le').join(' \\text{ or } ')).join(',\\ ');
    return `${math(whole(summand.word))}${where && ` with ${math(where)}`}`;
  };
  const reduced = found.decomposition?.summands.some(({ factors }) => factors.some((factor) => factor.reduced));
  return paragraph(
    ...summandsBySort(found).flatMap(([sort, summands]) => [
      display([
        {
          pieces: [
            sortName(sort),
            ...[...directSum(summands, SPACES), '\\cdots'].map(
              (space, i) => `${i === 0 ? '\\cong' : '\\oplus'} ${space}`,
            ),
          ],
        },
      ]),
      summands.length > 0 && `These summands are spanned by the words ${summands.map(spanned).join('; ')}.`,
    ]),
    reduced && 'A bar denotes the span of the basis elements other than $1$.',
  );
}

function ambiguity({ word, relations: names, above, left, identities }: Findings['ambiguities'][number]): string {
  const where = above.length > 0 ? `, where ${listed(comparisons(above, '>').map(math))}` : '';
  const opening = `At ${math(whole(word))}${where}, the composition of ${listed(names.map((name) => `(${text(name)})`))} reduces to`;
  if (left === undefined) return `${opening} zero.`;
  const by = identities && `This vanishes by ${listed(identities.map((name) => `(${text(name)})`))}.`;
  return paragraph(opening, display([{ pieces: left }]), by);
}

/** A check of a theory with an arbitrary sort. Unless `all` is set, a proof shows only its first ambiguities that need an identity. */
export function arbitraryFragment(
  tex: TypesetSystem,
  found: Findings,
  report: { readonly verdict: string; readonly reason?: string; readonly assumes: readonly Formula[] },
): string {
  const { verdict, reason = '', assumes } = report;
  const { ambiguities, order } = found;
  const start = hypotheses(tex, found);
  const end = [assumptions(assumes), provenance(tex)];
  if (verdict === 'undecided')
    return fragment(
      paragraph(headed('Undecided'), start),
      `The check neither proves nor refutes that $${RELATIONS}$ is a ${BASIS}: ${text(reason)}.`,
      ...end,
    );
  const wanted = tex.all
    ? ambiguities
    : ambiguities.filter(({ left }) => left !== undefined).slice(0, MOST_AMBIGUITIES);
  if (verdict === 'refuted')
    return fragment(
      paragraph(headed('Refuted'), start),
      `Then${tex.ring.isGeneric ? ', for generic values of the parameters,' : ''} $${RELATIONS}$ need not be a ${BASIS}. Over the free algebra of the identities, each remainder below lies in the ideal, is not zero, and is irreducible.`,
      ...wanted.map(ambiguity),
      ...end,
    );
  const others = ambiguities.length - wanted.length;
  const statement = paragraph(
    start,
    `Then $${RELATIONS}$, taken at all basis elements, is a ${BASIS}, and the irreducible words in the basis elements form a linear basis. So as vector spaces`,
    decomposition(found),
    assumptions(assumes),
  );
  const proof = [
    paragraph(
      `Put $1$ for each basis element in a word, and compare the results by ${text(order?.description ?? '')}.`,
      'If they are equal, and the words hold the same basis elements, compare those from the left. Every relation descends in this well-founded order.',
      `By the diamond lemma it is enough to resolve ${inWords(ambiguities.length, 'ambiguity', 'ambiguities')}, in which the variables stand for any basis elements other than $1$, and for any words.`,
    ),
    ...wanted.map(ambiguity),
    others > 0
      ? `The computer resolved ${wanted.length > 0 ? `the other ${others} in the same way` : 'them by the relations alone'}.`
      : '',
  ];
  return fragment(theorem(statement, proof), provenance(tex));
}
