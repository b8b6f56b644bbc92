import { compile, leadingTerm, parseTheory, type System } from 'shirshov';
import { cell, heading, installed, ratio, row, type Stopwatch } from './measure.ts';
import type { Problem } from './presentations.ts';

/** Below this, start-up decides the ratio. */
const SECONDS_THAT_COUNT = 1;

export function singularProgram(system: System, bound: number): string {
  const { algebra, words } = system;
  const relations = system.schemas().map(({ relation }) => system.print(relation));
  return `LIB "freegb.lib";
ring commutative = ${algebra.ring.characteristic}, (${words.signature.generators.reverse().join(', ')}), Dp;
def free = freeAlgebra(commutative, ${bound}); setring free;
option(redSB); option(redTail);
ideal given = ${relations.join(',\n') || 0};
string(twostd(given)); quit;
`;
}

/** The relations made monic, printed and sorted, so that equal bases give equal lists. */
export function canonical(system: System, relations: readonly string[]): string[] {
  const { algebra } = system;
  const monic = relations.flatMap((text) => {
    const [left, right = '0'] = text.split('->');
    const f = algebra.sub(system.parse(left), system.parse(right));
    const lead = leadingTerm(f, system.compare);
    return lead ? [system.print(algebra.scale(algebra.ring.inverse(lead.coefficient), f))] : [];
  });
  return monic.sort();
}

export function completions(watch: Stopwatch, title: string, problems: readonly Problem[]): void {
  const hasSingular = installed(['Singular']).length > 0;
  const ratios: number[] = [];
  heading(title, 'Presentation', 'Bound', 'Relations', 'Shirshov', 'Singular', 'Faster by');
  for (const { name, text, bound } of problems) {
    const system = compile(parseTheory(text, name));
    const ours = watch.shirshov(
      'complete',
      watch.file('problem.theory', text),
      ...(bound ? ['--max-size', String(bound)] : []),
    );
    const { relations }: { relations: string[] } = JSON.parse(ours.output);
    // Singular always needs a bound. No overlap of a finite basis is longer than this one.
    const enough = 2 * relations.reduce((longest, r) => Math.max(longest, r.split('->')[0].split('*').length), 1);
    const peer = hasSingular
      ? watch.measure(['Singular', '-q', watch.file('peer.sing', singularProgram(system, bound ?? enough))])
      : undefined;
    if (peer && canonical(system, peer.output.split(',')).join() !== canonical(system, relations).join())
      throw new Error(`the reduced bases of ${name} disagree`);
    if (peer && peer.seconds > SECONDS_THAT_COUNT) ratios.push(peer.seconds / ours.seconds);
    row(
      name,
      String(bound ?? 'none'),
      String(relations.length),
      cell(ours),
      cell(peer),
      ratio((peer?.seconds ?? Number.NaN) / ours.seconds),
    );
  }
  const mean = Math.exp(ratios.reduce((sum, r) => sum + Math.log(r), 0) / ratios.length);
  if (ratios.length > 0)
    console.log(
      `\nWhere Singular takes over ${SECONDS_THAT_COUNT} s: geometric mean ${ratio(mean)}, least ${ratio(Math.min(...ratios))}.`,
    );
}
