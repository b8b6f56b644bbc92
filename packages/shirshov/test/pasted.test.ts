import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratch, shirshov } from './support/command.ts';

const file = scratch();
const RB = 'operators P\nparameters q\nvariables u, v\nrelation ';

it.each([
  [`${RB}P(u)P(v) = P(uP(v)) + qP(uv)   (2.1)`, /:4:41: .*equation number/],
  [`${RB}(3) P(u)P(v) = P(uP(v))`, /equation number/],
  [`${RB}P(u)P(v) = P(uP(v)) −\n  − P(uv)`, /:5:3: .*line break/],
  [`${RB}P(u)P(v) = q−1P(uv)`, /inverse/],
  [`${RB}P(u)P(v) = (q − q−1)P(uv)`, /inverse/],
  ['description RB\n  rule x*x -> 0', /:2:3: unknown keyword/],
  ['generators x and y', /"and"/],
  ['{"generators": ["x", "u"], "parameters": ["nu"], "relations": ["x*x*x -> \\nu x"]}', /two backslashes/],
])('refuses to guess at %j', async (text, message) =>
  expect(await shirshov('show', file('t.theory', text))).toMatchObject({
    exit: 2,
    err: expect.stringMatching(message),
  }),
);

it.each(['x(2)', '(xy)(2)', 'x′(2)', 'x - \\\\ - y'])('finds %s ambiguous', async (text) =>
  expect((await shirshov('reduce', 'differential', text)).err).toMatch(/ambiguous/),
);

it.each([
  ['(λ−1)x', '(lambda - 1)*x'],
  ['λ−2x', '-2*x + lambda'],
  ['(2)x + y*(3)', '3*y + 2*x'],
  ['x - -y', 'y + x'],
  ['x^{{(2)}}', "x''"],
])('still reads %s', async (text, result) => expect((await shirshov('reduce', 'differential', text)).out).toBe(result));

it('rejects a certificate in which the engine would read a name otherwise than the kernel', async () => {
  await shirshov('reduce', 'integro-differential', "P(x'*P(1))", '--set', 'lambda=0', '--certificate', file('c.json'));
  const genuine = readFileSync(file('c.json'), 'utf8');
  for (const twin of ['𝜆', '𝗅ambda', 'λ']) {
    const certificate = JSON.parse(genuine);
    const { members } = certificate.theory.families[0];
    members.push({ ...members[0], name: 'twin', right: `${members[0].right} + ${twin}*x` });
    const steps = [members[0].name, 'twin'].map((relation, i) => ({
      coefficient: `${1 - 2 * i}/${twin}`,
      context: '⋆',
      relation,
    }));
    Object.assign(certificate, {
      claim: { kind: 'equal', left: 'x', right: '0' },
      assumes: [twin],
      compositions: [{ steps }],
    });
    certificate.theory.parameters = [twin];
    expect((await shirshov('verify', file('forged.json', JSON.stringify(certificate)))).exit).toBe(1);
  }
});
