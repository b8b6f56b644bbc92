import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { BLANK, encodeState } from '../../src/state.ts';
import {
  append,
  BRAID,
  count,
  download,
  drop,
  formulasIn,
  open,
  pick,
  press,
  type Scenario,
  sees,
  tab,
  upload,
} from './steps.ts';

const MARKUP = '<img/src=/missing/onerror=document.body.remove()>';

/** How a theory gets into the page. */
export const input: readonly Scenario[] = [
  {
    name: 'it opens on a formula and its proof',
    steps: async (page) => {
      await page.goto('/');
      await sees(page, '.verdict.proved', /^Proved/);
      console.log(`      first verdict after ${await page.evaluate('Math.round(performance.now())')} ms`);
      await sees(page, '#reading', /operators P.*variables u, v/);
      await sees(page, '.meeting');
      assert.deepEqual(await formulasIn(page, '.apex .in-first'), ['P(u)', 'P(v)']);
      assert.deepEqual(await formulasIn(page, '.apex .in-second'), ['P(v)', 'P(w)']);
      assert.equal(await count(page, '.meeting .term'), 11);
      await press(page, 'Show as a tree');
      assert.deepEqual(await formulasIn(page, '.apex .node'), ['P', 'u', 'P', 'v', 'P', 'w']);
      await page.getByRole('checkbox', { name: 'Commutative' }).check();
      await page.reload();
      await sees(page, '#result', 'The product is commutative.');
    },
  },
  {
    name: 'a pasted display is read, sampled in its own operator, and corrected through the help',
    steps: async (page) => {
      await page.goto('/');
      await page.locator('#formula').fill('N(u');
      await sees(page, '#reading .error');
      await page.locator('#formula').fill('yx = axy');
      await page.locator('#redeclare').press('Enter');
      await page.keyboard.press('Tab');
      await page.keyboard.type('a');
      await sees(page, '#reading', 'parameters a; generators x, y');
      await page.keyboard.press('Backspace');
      await page.locator('#formula').fill('\\begin{equation}\nN(u)N(v) = N(uN(v) + N(u)v - N(uv)).\n\\end{equation}');
      await page.keyboard.press('Enter');
      await sees(page, '.verdict.proved');
      await sees(page, '.cm-content', 'operators N');
      await tab(page, 'Reduce');
      await sees(page, '.answer');
      assert.equal((await formulasIn(page, '.answer'))[0], 'N(x) N(y) N(z)');
      await press(page, 'field');
      await page.keyboard.type('GF(2)');
      assert.equal(await page.locator('#formula').inputValue(), '');
      await page.keyboard.press('Tab');
      await page.keyboard.press('Tab');
      for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
      await sees(page, '#explanation', 'no word 1');
      assert.match(await download(page, 'Download theory'), /\nfield GF\(2\)\nnonunital$/);
    },
  },
  {
    name: 'an edit removes the result, an error is marked in place, and nothing loses the edit',
    steps: async (page) => {
      await open(page, { theory: BRAID });
      await sees(page, '.diamond');
      await append(page, '\nrelation x*x -> Q(x)');
      assert.equal(await count(page, '.verdict, .diamond, .downloads'), 0);
      await page.reload();
      await sees(page, '.cm-lintRange-error', 'Q');
      await sees(page, '#problem', /^Line 3: .*"Q"/);
      await sees(page, '.verdict.unread', 'theory:3:17');
      await page.locator('#formula').fill('yx = qxy');
      await page.getByLabel('q', { exact: true }).fill('1/2');
      await page.keyboard.press('Control+Enter');
      await sees(page, '.verdict.proved', 'q = \\frac{1}{2}');
      await page.goBack();
      await sees(page, '.cm-content', 'Q(x)');
    },
  },
  {
    name: 'the catalogue finds an equality, whose certificate the page replays',
    steps: async (page) => {
      await page.goto('/');
      await pick(page, 'penrose inverse');
      await sees(page, '.verdict.proved', 'The two sides are equal');
      await sees(page, '.cofactors .term');
      await upload(page, 'proof.json', Buffer.from(await download(page, 'Certificate')));
      await sees(page, 'dialog .verdict.proved', 'is valid');
      await sees(page, 'dialog', 'b = c');
    },
  },
  {
    name: 'a file opens in any encoding and format, and a bad one loses nothing',
    steps: async (page) => {
      await page.goto('/');
      await upload(page, 'braid.theory', Buffer.from(`\ufeff# Gröbner\r\n${BRAID}`, 'utf16le'));
      await sees(page, '.cm-content', 'Gröbner');
      await upload(page, `${MARKUP}.ms`, Buffer.from('x,y\n0\nx*z'));
      await sees(page, 'dialog .verdict.unread', MARKUP);
      await page.keyboard.press('Escape');
      await sees(page, '.verdict.refuted');
      const xml = '<FREEALGEBRA><vars>a,b</vars><basis><ncpoly>a*b-b*a</ncpoly></basis></FREEALGEBRA>';
      await drop(page, '.cm-content', 'plane.xml', xml);
      await sees(page, '.verdict.proved');
      assert.match(await download(page, 'For Singular'), /freeAlgebra/);
      await upload(page, 'long.theory', Buffer.from(`${BRAID}\n${'# é\n'.repeat(100_000)}`));
      await sees(page, '.verdict.refuted');
      await press(page, 'Copy link');
      await sees(page, '#copied', 'too long for a link');
      await page.reload();
      await sees(page, '.verdict.refuted');
    },
  },
  {
    name: 'a link of release 0.1 opens, one that is cut short says so, and markup stays text',
    steps: async (page) => {
      const link = readFileSync(new URL('../../../shirshov/test/released/0.1.link', import.meta.url), 'utf8');
      await page.goto(`/${new URL(link).hash}`);
      await sees(page, '.answer');
      assert.equal(await page.getByLabel('Highest derivative').inputValue(), '2');
      await page.goto(`/${encodeState({ ...BLANK, theory: BRAID }).slice(0, -10)}`);
      await sees(page, '#bad-link');
      const theory = `theory ${MARKUP}\ngenerators x\nrelation <i>r</i>: x*x -> 1`;
      await open(page, { theory });
      await sees(page, '#theory-name', MARKUP);
      await sees(page, '.diamond .rule', '<i>r</i>');
      await sees(page, '.rule-name', '<i>r</i>');
      assert.equal(await count(page, 'main img[src], main i'), 0);
      await open(page, { theory, task: 'reduce', expression: MARKUP, values: new Map([['<i>a</i>', '1']]) });
      await sees(page, '.verdict.unread', '<i>a</i>');
      await sees(page, '#parameters', '<i>a</i>');
      await open(page, { formula: `${MARKUP} = 0` });
      await sees(page, '#reading .error');
      assert.equal(await count(page, 'main img[src], main i'), 0);
    },
  },
];
