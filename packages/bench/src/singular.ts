import { leadingTerm, type System, singularScript } from 'shirshov';
import type { Measurement, Stopwatch } from './measure.ts';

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

/** Singular's run, whose output is its reduced basis in our names. Nothing if it was stopped. */
export function singular(watch: Stopwatch, system: System, bound: number): Measurement | undefined {
  const script = singularScript(system, bound);
  const ours = new Map(
    [...script.matchAll(/^\/\/ (\w+) stands for (.*)$/gm)].map(([, theirs, name]) => [theirs, name]),
  );
  const run = watch.attempt(['Singular', '-q', watch.file('peer.sing', script)]);
  if (run && /^\s*\? /m.test(run.output)) throw new Error(`Singular failed: ${run.output.slice(0, 400)}`);
  const output = run?.output.replace(/^\/\/.*$/gm, '').replace(/[A-Za-z]\w*/g, (name) => ours.get(name) ?? name);
  return run && { ...run, output: output ?? '' };
}
