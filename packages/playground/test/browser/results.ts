import assert from 'node:assert/strict';
import { showcases } from '../../src/showcases.ts';
import { BRAID, count, download, formulasIn, open, press, type Scenario, sees, tab } from './steps.ts';

const IS_VERDICT_IN_SIGHT = 'document.querySelector(".verdict h2").getBoundingClientRect().bottom < innerHeight';

const fitsIn = (width: number, colorScheme: 'light' | 'dark'): Scenario => ({
  name: `every example fits ${width} pixels, ${colorScheme}`,
  context: { viewport: { width, height: 740 }, colorScheme },
  steps: async (page) => {
    await page.goto('/');
    await sees(page, '#reading', 'Read with');
    await sees(page, '.downloads');
    assert.ok(await page.evaluate(IS_VERDICT_IN_SIGHT), 'the opening example');
    for (const { title } of showcases) {
      await press(page, title);
      await sees(page, '.downloads');
      await page.locator('#result [aria-busy]').first().waitFor({ state: 'detached' });
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width, title);
      assert.ok(await page.evaluate(IS_VERDICT_IN_SIGHT), title);
    }
    const red = await page.evaluate('Number(getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0])');
    assert.equal(Number(red) < 128, colorScheme === 'dark');
  },
});

/** What the page makes of a theory. */
export const results: readonly Scenario[] = [
  {
    name: 'a theory with an integer has a field for it, and keeps its short form',
    steps: async (page) => {
      await open(page, { theory: 'extends iwahori-hecke', task: 'dimensions' });
      await sees(page, '.verdict', 'For n = 4 only');
      await sees(page, '.short-form', 'braid (2 relations)');
      await page.locator('#parameters').getByLabel('n', { exact: true }).fill('6');
      await sees(page, '#rules summary', 'Written out: 15 relations');
      assert.ok(await page.locator('#rules details ul').isHidden());
      await page.keyboard.press('Enter');
      await sees(page, '.verdict', 'For n = 6 only');
    },
  },
  {
    name: 'a theory with sorts offers them for counting, and no other does',
    steps: async (page) => {
      const theory = 'sorts R, M\nproducts R*R = R, R*M = M\ngenerators x: R\ngenerators m: M\nrelation x^2*m = m';
      await open(page, { theory, task: 'dimensions' });
      await sees(page, '.verdict', 'of the sorts R, M together');
      await page.locator('select[name=sort]').selectOption('M');
      await press(page, 'Count');
      await sees(page, '#result', 'The sort M has dimension 2.');
      await tab(page, 'Words');
      await sees(page, '.verdict', 'of sort M');
      await open(page, { theory: BRAID, task: 'count' });
      await page.locator('#field-sort').waitFor({ state: 'hidden' });
    },
  },
  {
    name: 'one click shows the gap and explains it, and its link shows it again',
    steps: async (page) => {
      await page.goto('/');
      await press(page, /the gap/);
      await sees(page, '.verdict.refuted', /^Refuted/);
      await sees(page, '.note', 'Theorem 5.15');
      await sees(page, '.gap');
      const remainder = await formulasIn(page, '.gap');
      await page.reload();
      await sees(page, '.gap');
      assert.deepEqual(await formulasIn(page, '.gap'), remainder);
      assert.equal(await page.getByLabel('lambda').inputValue(), '0');
      await press(page, 'Try the repaired rules');
      await sees(page, '.verdict.proved');
    },
  },
  {
    name: 'a refutation leads to a completion, a guessed rule and its induction',
    context: { permissions: ['clipboard-read', 'clipboard-write'] },
    steps: async (page) => {
      await open(page, { theory: BRAID, completeSize: '10' });
      await press(page, 'Complete the relations');
      await press(page, 'Guess the rule');
      await sees(page, '.verdict.proved');
      await press(page, 'Open in the editor');
      await page.locator('#result summary').first().click();
      await sees(page, '.argument .case');
      assert.deepEqual(await formulasIn(page, '.argument .case > p'), ['n = 0', 'n \\mapsto n + 1']);
      assert.match(await download(page, 'LaTeX'), /\\begin\{document\}.*y x\^\{n\} y x/s);
      await press(page, 'Copy LaTeX');
      await sees(page, '.copy', 'Copied.');
      assert.match(await page.evaluate('navigator.clipboard.readText()'), /^(?!.*documentclass).*\\begin\{theorem\}/s);
    },
  },
  {
    name: 'the keyboard steps through a reduction and pages its result',
    steps: async (page) => {
      await page.goto('/');
      await page.getByRole('tab', { name: 'Check' }).focus();
      for (const key of ['ArrowRight', 'Tab']) await page.keyboard.press(key);
      await page.keyboard.type('P(x)*P(y)*P(z)*P(w)*P(t)\n');
      await sees(page, '.verdict', '197 terms');
      await page.getByRole('button', { name: 'Step', exact: true }).press('Enter');
      await sees(page, '.stage', 'Step 2 of');
      await page.getByRole('slider').press('End');
      await sees(page, '.stage', 'irreducible');
      await page.locator('.answer .more').press('Enter');
      await page.locator('.answer .sum:last-child .term').nth(99).waitFor();
      await page.getByRole('button', { name: 'Next' }).press('Enter');
      await page.locator('.answer .sum:last-child .term').nth(97).waitFor({ state: 'detached' });
      assert.equal(await count(page, '.answer .sum:last-child .term'), 97);
    },
  },
  {
    name: 'words are listed and plotted, and dimensions come with their series',
    steps: async (page) => {
      await open(page, { task: 'count', formula: 'yx = xy', countSize: '4', dimensionsSize: '4' });
      await sees(page, '.verdict.proved', 'are a basis');
      await sees(page, '.words .math');
      assert.equal(await count(page, '.words .math'), 15);
      assert.deepEqual(await page.locator('td:last-child').allTextContents(), ['1', '2', '3', '4', '5']);
      assert.equal(await count(page, '.plot circle'), 5);
      await tab(page, 'Dimensions');
      await sees(page, '.verdict.proved', 'Gelfand-Kirillov dimension 2');
      assert.equal(await count(page, '.series .fraction > .sum'), 2);
      await open(page, { task: 'dimensions', formula: 'lie', multilinear: true, dimensionsSize: '5' });
      await sees(page, '.sequence', '1, 1, 2, 6, 24');
    },
  },
  {
    name: 'an operad is proved, listed and completed, and a Lie algebra is counted',
    steps: async (page) => {
      await open(page, { formula: 'pre-lie' });
      await sees(page, '.verdict.refuted');
      await page.getByLabel('As an operad').check();
      await press(page, 'Check');
      await sees(page, '.verdict.proved', 'shuffle operad');
      await sees(page, '#result', 'Koszul');
      await sees(page, '#result', 'Both sides reduce to');
      await tab(page, 'Words');
      await sees(page, '.words .math');
      await sees(page, '#result', '1, 2, 9, 64, 625');
      await tab(page, 'Complete');
      await sees(page, '.verdict.proved', /with 3\srelations/);
      await open(page, { formula: 'lie-serre-g2', task: 'dimensions' });
      await sees(page, '#result', 'dimension 6');
    },
  },
  {
    name: 'work can be stopped, and a completion then keeps its relations',
    steps: async (page) => {
      await open(page, { theory: BRAID, task: 'complete' });
      await sees(page, '#progress', /size \d\d/);
      await press(page, 'Stop');
      await sees(page, '.verdict.undecided', 'interrupted');
      await sees(page, '#result .relations li');
      await open(page, { theory: 'extends integro-differential', checkSize: '40' });
      await sees(page, '#progress', 'composition');
      await press(page, 'Stop');
      await sees(page, '#result', 'Stopped');
      await page.locator('[name=checkSize]').fill('5');
      await press(page, 'Check');
      await sees(page, '.verdict.bounded', 'not a proof');
    },
  },
  {
    name: 'a computation that would fill the memory stops, and the next one runs',
    steps: async (page) => {
      await open(page, { theory: 'generators x, y' });
      await tab(page, 'Reduce');
      // Half a million terms, with coefficients of 16 kB each.
      await page.getByLabel('Expression').fill('(10^20000*x + 7^20000*y)^2*(2*x + 3*y)^17');
      await press(page, 'Reduce');
      await sees(page, '.verdict.undecided', 'would fill the memory');
      await page.getByLabel('Expression').fill('(x + y)^2');
      await press(page, 'Reduce');
      await sees(page, '.verdict', '4 terms');
    },
  },
  fitsIn(1280, 'light'),
  fitsIn(360, 'dark'),
];
