// biome-ignore-all assist/source/organizeImports: .ci/packages points the two lines at different packages.
import { check, compile } from 'shirshov';
import { differentialRotaBaxter, integroDifferential } from 'shirshov';

const verdict: string = check(compile(differentialRotaBaxter)).verdict;
const system = compile(integroDifferential, { set: { lambda: 0 } });
const result: string = system.print(system.reduce("P(x'*P(y)) + P(x*y)"));
if (verdict !== 'proved' || result !== 'x*P(y)') throw new Error(`unexpected: ${verdict}, ${result}`);
