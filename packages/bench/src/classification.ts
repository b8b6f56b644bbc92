import { cell, heading, ratio, row, type Stopwatch, shirshov } from './measure.ts';

const ANSATZ = `operators P
variables u, v
nonunital
parameters a, b, c, e, f, g, h
relation P(u)*P(v) -> a*P(u*P(v)) + b*P(P(u)*v) + c*P(u*v) + h*P(P(u*v)) + e*u*P(v) + f*P(u)*v + g*u*v
`;

const FAMILIES = 5;
const SHORT_RUNS = 5;

/** The classification of an ansatz with seven coefficients, beside a small check. */
export function classification(watch: Stopwatch): void {
  heading('Classification', 'Ansatz', '`classify`', '`check rota-baxter`', 'Slower by');
  const small = watch.measureShort(shirshov('check', 'rota-baxter'), SHORT_RUNS);
  const run = watch.measureShort(shirshov('classify', watch.file('ansatz.theory', ANSATZ)), SHORT_RUNS);
  const { exhaustive, families } = JSON.parse(run.output);
  if (!exhaustive || families.length !== FAMILIES) throw new Error(`the ansatz did not give its ${FAMILIES} families`);
  row('Seven coefficients', cell(run), cell(small), ratio(run.seconds / small.seconds));
}
