import { BLANK, type State } from './state.ts';

/** The published rules, in the setting where they first fail. */
export const GAP: State = {
  ...BLANK,
  theory: 'extends integro-differential-published\n',
  values: new Map([['lambda', '0']]),
  generators: 'x',
};

/** The examples under the formula. The page opens on the first. */
export const showcases: readonly { readonly title: string; readonly state: State }[] = [
  { title: 'Rota-Baxter operators', state: { ...BLANK, formula: 'P(u)P(v) = P(uP(v) + P(u)v + λuv)' } },
  { title: 'the Leibniz rule', state: { ...BLANK, formula: 'd(uv) = d(u)v + u d(v)', task: 'reduce' } },
  { title: 'an infinite basis', state: { ...BLANK, formula: 'bab = aba', task: 'complete', guess: true } },
  {
    title: 'a Hilbert series',
    state: { ...BLANK, formula: '[x, [x, y]] = 0; [y, [x, y]] = 0', task: 'dimensions' },
  },
  {
    title: 'the symmetric groups',
    state: {
      ...BLANK,
      task: 'dimensions',
      theory:
        'integers n = 4\ngenerators s_i for i in 1..n-1\nrelation s_i^2 = 1\nrelation s_i s_{i+1} s_i = s_{i+1} s_i s_{i+1}\nrelation s_i s_j = s_j s_i where j - i >= 2\n',
    },
  },
  {
    title: 'a classification',
    state: {
      ...BLANK,
      task: 'classify',
      theory:
        'operators P\nvariables u, v\nparameters a, b, c\nnonunital\nrelation P(u)P(v) -> P(a*u*P(v) + b*P(u)*v + c*u*v)\n',
    },
  },
  {
    title: 'derived operations',
    state: {
      ...BLANK,
      task: 'identities',
      formula: 'P(u)P(v) = P(uP(v) + P(u)v)',
      definitions: 'u ≺ v = uP(v)\nu ≻ v = P(u)v',
    },
  },
  {
    title: 'a Lie algebra',
    state: {
      ...BLANK,
      theory: 'product lie\noperators P\nvariables u, v\nrelation [P(u), P(v)] = P([P(u), v] + [u, P(v)])\n',
    },
  },
  {
    title: 'a Koszul dual',
    state: {
      ...BLANK,
      task: 'dual',
      dualSize: '5',
      theory: 'product nonassociative\nvariables u, v, w\nidentity (uv)w - u(vw) = (vu)w - v(uw)\n',
    },
  },
  { title: 'the gap in a published basis', state: GAP },
];
