// Texts that could be solved as they stand, but almost surely mean another problem.
import { InputError } from '@shirshov/rewriting-core';
import { type Formula, namesIn } from '../formulas/formula.ts';

const NOT_EXPONENTIAL =
  /^(ln|log\d*|abs|si?gn|(cot|sec|csc)h?|sinc|erfc?|a(rc)?(sin|cos|tan|cot)h?|floor|ceil|(unit)?step|heaviside(theta)?|dirac(delta)?)$/i;
const ELEMENTARY_IN_ANY_CASE = /^(exp|sinh?|cosh?|tanh?|sqrt)$/i;
/** Applied to a function of x, these are an impulse and a step. */
const DISTRIBUTION = /^(delta|H|theta)$/;
const GREEK = 'alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|pi|rho|sigma|tau|phi|chi|psi|omega';
const ONE_LETTER = new RegExp(`^([A-Za-z]|${GREEK})\\d*$`);

/** Throws for the call of a function that is not supported, which would be read as a parameter times its argument. */
export function refuseUnknownFunction(formula: Formula): void {
  if (formula.kind !== 'call') return;
  const { name, args, span } = formula;
  if (ELEMENTARY_IN_ANY_CASE.test(name) && name !== name.toLowerCase())
    throw new InputError(`write ${name.toLowerCase()} for ${name}`, span);
  if (NOT_EXPONENTIAL.test(name))
    throw new InputError(`${name} is not among the functions exp, sin, cos, sinh and cosh`, span);
  if (DISTRIBUTION.test(name) && args[0].kind !== 'name' && namesIn(args[0]).includes('x'))
    throw new InputError(
      `impulses and steps are not supported; write f for the Green's function, or ${name}*(...) for a product`,
      span,
    );
}

/** Takes all parts of the equations and of the conditions. */
export function refuseMisreadings(inEquations: readonly Formula[], inConditions: readonly Formula[]): void {
  const [named, all] = [inEquations, [...inEquations, ...inConditions]].map((nodes) =>
    nodes.flatMap((node) => ('name' in node ? [node] : [])),
  );
  const primed = all.filter(({ kind }) => kind === 'derivative');
  const functions = [...primed, ...inConditions.flatMap((node) => (node.kind === 'call' ? [node] : []))].map(
    ({ name }) => name,
  );
  for (const { name, span } of primed) {
    if (name === 'x') throw new InputError('x is the variable of a problem; give the unknown another name', span);
    if (['xi', 'pi', 'e', 'i'].includes(name))
      throw new InputError(`${name} has a fixed meaning; give the unknown another name`, span);
  }
  for (const { name, span } of all)
    if (name === 'Pi' || name === 'PI') throw new InputError(`write pi for ${name}`, span);
  for (const { name, span } of named) {
    if (
      /^(exp|sinh?|cosh?)\d*t$/.test(name) ||
      (name === 't' && !functions.includes(name) && !named.some((node) => node.name === 'x'))
    )
      throw new InputError('the variable of a problem is x; write x for t, or give the parameter t another name', span);
    const last = functions.find((u) => name.endsWith(u) && ONE_LETTER.test(name.slice(0, -u.length)));
    const isAtPoint = inConditions.some((node) => node.kind !== 'name' && 'name' in node && node.name === name);
    if (last !== undefined && !ONE_LETTER.test(name) && !isAtPoint)
      throw new InputError(
        `"${name}" could be one name or a product; write ${name.slice(0, -last.length)}*${last}`,
        span,
      );
  }
}
