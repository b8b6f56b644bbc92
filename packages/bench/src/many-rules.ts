import { cell, heading, ratio, row, type Stopwatch } from './measure.ts';

const JOBS = [
  { title: 'Loading x*x -> x', verb: 'show', count: 2000, head: '', relation: '#*# -> #' },
  {
    title: 'Checking P(x*u) -> x*P(u)',
    verb: 'check',
    count: 2000,
    head: 'operators P\nvariables u\n',
    relation: 'P(#*u) -> #*P(u) where u != 1',
  },
];

/** Theories with one relation for each generator, at two sizes. */
export function manyRules(watch: Stopwatch, quick: boolean): void {
  heading('Many relations', 'Job', 'Relations', 'Cost', 'With ten times as many', 'Slower by');
  for (const { title, verb, count, head, relation } of JOBS) {
    const fewer = quick ? count / 100 : count;
    const [small, large] = [fewer, 10 * fewer].map((length) => {
      const names = Array.from({ length }, (_, i) => `x${i}`);
      const relations = names.map((name) => `relation ${relation.replaceAll('#', name)}\n`).join('');
      const run = watch.shirshov(verb, watch.file('many.theory', `${head}generators ${names.join(' ')}\n${relations}`));
      if (verb === 'check' && JSON.parse(run.output).verdict !== 'proved') throw new Error(`${title} gave no proof`);
      return run;
    });
    row(title, String(fewer), cell(small), cell(large), ratio(large.seconds / small.seconds));
  }
}
