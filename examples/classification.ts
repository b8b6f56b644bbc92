// Which operators satisfy P(u)P(v) = P(a·uP(v) + b·P(u)v + c·uv + e·P(uv)) with no further consequence?
import { check, checkData, compile, defineTheory } from 'shirshov';

const unknowns = ['a', 'b', 'c', 'e'];
const ansatz = defineTheory({
  operators: ['P'],
  parameters: unknowns,
  variables: ['u', 'v'],
  relations: ['P(u)*P(v) -> P(a*u*P(v) + b*P(u)*v + c*u*v + e*P(u*v))'],
});

const { conditions } = checkData(check(compile(ansatz)));
console.log('The identity is a Gröbner-Shirshov basis exactly where');
for (const condition of conditions) console.log(`  ${condition} = 0`);

console.log('\nFor Singular:');
console.log(`  LIB "primdec.lib"; ring r = 0, (${unknowns.join(', ')}), dp;`);
console.log(`  ideal conditions = ${conditions.join(', ')};`);
console.log('  minAssGTZ(conditions);');

// A parameter that is given no value stays symbolic, so one check covers a whole line of solutions.
const candidates: [string, Record<string, number>][] = [
  ['left averaging', { a: 1, b: 0, c: 0, e: 0 }],
  ['right averaging', { a: 0, b: 1, c: 0, e: 0 }],
  ['Rota-Baxter of weight c', { a: 1, b: 1, e: 0 }],
  ['Nijenhuis', { a: 1, b: 1, c: 0, e: -1 }],
  ['endomorphism up to the factor c', { a: 0, b: 0, e: 0 }],
  ['Nijenhuis with the wrong sign', { a: 1, b: 1, c: 0, e: 1 }],
];
console.log('\nCandidates:');
for (const [name, set] of candidates) {
  const values = Object.entries(set).map(([unknown, value]) => `${unknown} = ${value}`);
  console.log(`  ${name} (${values.join(', ')}): ${check(compile(ansatz, { set })).verdict}`);
}
