import { statSync } from 'node:fs';
import { compile, parseTheory, type System } from 'shirshov';
import {
  cell,
  geometricMean,
  heading,
  installed,
  type Measurement,
  ratio,
  row,
  type Stopwatch,
  shirshov,
} from './measure.ts';
import type { Problem } from './presentations.ts';
import { canonical, singular } from './singular.ts';

/** Below this, start-up decides the ratio. */
const SECONDS_THAT_COUNT = 1;
/** An open bound is raised until Singular takes this long. */
const SECONDS_OF_REAL_WORK = 2;
const LARGEST_BOUND = 24;

const completing = (watch: Stopwatch, text: string, bound: number | undefined, ...flags: string[]): string[] =>
  shirshov('complete', watch.file('problem.theory', text), ...(bound ? ['--max-size', String(bound)] : []), ...flags);

const relationsIn = ({ output }: Measurement): string[] => JSON.parse(output).relations;

/** The least bound at which Singular has real work, and that run; or the last that it finished. */
function raised(watch: Stopwatch, system: System, least: number): { bound: number; peer?: Measurement } {
  let [bound, peer] = [least, singular(watch, system, least)];
  for (; peer && peer.seconds < SECONDS_OF_REAL_WORK && bound < LARGEST_BOUND; bound++) {
    const next = singular(watch, system, bound + 1);
    if (next === undefined) break;
    peer = next;
  }
  return { bound, peer };
}

/** Singular always needs a bound. No overlap of a finite basis is longer than this one. */
const boundFor = (system: System, relations: readonly string[]): number =>
  2 * relations.reduce((most, r) => Math.max(most, system.words.size(system.parse(r.split('->')[0]).words[0])), 2);

interface Race {
  readonly hasParameters: boolean;
  readonly ours: Measurement | undefined;
  readonly peer: Measurement | undefined;
}

/** A run of ours that was stopped counts with the limit as its time, and one of Singular's likewise. */
function summary(kind: string, races: readonly Race[], limit: number): string[] {
  const counted = races.filter(({ ours, peer }) => (peer ? peer.seconds > SECONDS_THAT_COUNT : ours));
  if (counted.length === 0) return [];
  const ratios = counted.map(({ ours, peer }) => (peer?.seconds ?? limit) / (ours?.seconds ?? limit));
  const memory = Math.round(Math.max(...counted.map(({ ours }) => ours?.megabytes ?? 0)));
  const stopped = counted.some(({ ours, peer }) => !ours || !peer) ? ` A stopped run counts as ${limit} s.` : '';
  return [
    `- ${kind}, on the ${counted.length} where Singular takes over ${SECONDS_THAT_COUNT} s: geometric mean ${ratio(geometricMean(ratios))}, least ${ratio(Math.min(...ratios))}, at most ${memory} MB.${stopped}`,
  ];
}

export function completions(watch: Stopwatch, title: string, problems: readonly Problem[]): void {
  const hasSingular = installed(['Singular']).length > 0;
  const shown = (m: Measurement | undefined): string => (m ? cell(m) : `over ${watch.limit} s`);
  heading(title, 'Presentation', 'Bound', 'Relations', 'Shirshov', 'Singular', 'Faster by');
  const races = problems.map(({ name, text, bound: given, isOpen }): Race => {
    const system = compile(parseTheory(text, name));
    const search = hasSingular && isOpen && given ? raised(watch, system, given) : undefined;
    const bound = search?.bound ?? given;
    const ours = watch.attempt(completing(watch, text, bound));
    const relations = ours && relationsIn(ours);
    const theirs = hasSingular ? (bound ?? (relations && boundFor(system, relations))) : undefined;
    const peer = search ? search.peer : theirs === undefined ? undefined : singular(watch, system, theirs);
    if (peer && relations && canonical(system, peer.output.split(',')).join() !== canonical(system, relations).join())
      throw new Error(`the reduced bases of ${name} disagree`);
    row(
      name,
      String(bound ?? 'none'),
      String(relations?.length ?? '-'),
      shown(ours),
      theirs === undefined ? '-' : shown(peer),
      ours && peer ? ratio(peer.seconds / ours.seconds) : '-',
    );
    return { hasParameters: system.algebra.ring.parameters.size > 0, ours, peer };
  });
  const lines = [false, true].flatMap((kind) =>
    summary(
      kind ? 'With parameters' : 'Without parameters',
      races.filter(({ hasParameters }) => hasSingular && hasParameters === kind),
      watch.limit,
    ),
  );
  if (lines.length > 0) console.log(`\n${lines.join('\n')}`);
}

/** `complete --certificate` against the plain run. The kernel must accept what was written. */
export function certificates(watch: Stopwatch, problems: readonly Problem[]): void {
  heading('Certificates', 'Presentation', 'Bound', 'Plain', 'With a certificate', 'Slower by', 'File', '`verify`');
  for (const { name, text, bound } of problems) {
    const file = watch.file('proof.json', '');
    const plain = watch.measure(completing(watch, text, bound));
    const traced = watch.attempt(completing(watch, text, bound, '--certificate', file));
    const start = [name, String(bound ?? 'none'), cell(plain)];
    if (traced === undefined) {
      row(...start, `over ${watch.limit} s`, '-', '-', '-');
      continue;
    }
    if (relationsIn(traced).join() !== relationsIn(plain).join()) throw new Error(`the bases of ${name} disagree`);
    const verified = watch.attempt(shirshov('verify', file));
    if (verified && !JSON.parse(verified.output).valid) throw new Error(`the certificate of ${name} is invalid`);
    const size = `${Math.ceil(statSync(file).size / 1024)} KB`;
    row(
      ...start,
      cell(traced),
      ratio(traced.seconds / plain.seconds),
      size,
      verified ? cell(verified) : `over ${watch.limit} s`,
    );
  }
}
