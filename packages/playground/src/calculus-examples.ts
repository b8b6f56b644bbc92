import type { State } from './state.ts';
import type { Task } from './tasks.ts';

export interface Example {
  readonly title: string;
  readonly fields: Partial<State>;
}

const problem = (title: string, equation: string, conditions: string[], fundamental: string[] = []): Example => ({
  title,
  fields: { equation, conditions: conditions.join('\n'), fundamental: fundamental.join('\n'), plot: '' },
});

const integrand = (title: string, text: string, fields: Partial<State> = {}): Example => ({
  title,
  fields: { integrand: text, weight: '', scalars: '', commuting: false, ...fields },
});

/** The examples under the form of a task. A task whose fields are all empty opens on its first. */
export const EXAMPLES: Readonly<Partial<Record<Task, readonly Example[]>>> = {
  solve: [
    problem('an oscillator', "u'' + u = f", ['u(0) = 0', "u'(1) = 0"]),
    problem('a clamped beam', "u'''' = f", ["u(0) = u'(0) = 0", "u(1) = u'(1) = 0"]),
    problem('a parameter', "u'' - k^2*u = f", ['u(0) = 0', 'u(1) = 0']),
    problem('an integral condition', "u''' - u' = x*exp(x)", ['u(0) = 1', 'u(1/2) = 0', 'int(u, 0, 1) = 2']),
    problem('a system', "u' = v; v' = -u + x", ['u(0) = 1', 'v(1) = 0']),
    problem('variable coefficients', "x^2*u'' - 2*x*u' + 2*u = f", ['u(1) = 0', 'u(2) = 0'], ['x', 'x^2']),
    problem('resonance', "u'' + u = f", ['u(0) = 0', 'u(pi) = 0']),
  ],
  integrate: [
    integrand('a total derivative', "x'*y + x*y'"),
    integrand('a remainder', "x*y'' + x'*x"),
    integrand('commuting functions', "u*u''' + u^2*u'", { commuting: true }),
    integrand('an integral inside', "x'*P(y) + x*y"),
  ],
};
