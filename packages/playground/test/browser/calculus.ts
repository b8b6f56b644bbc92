import assert from 'node:assert/strict';
import { count, download, formulasIn, open, press, type Scenario, sees, tab, upload } from './steps.ts';

export const calculus: readonly Scenario[] = [
  {
    name: 'calculus: a problem is solved, drawn, certified and kept in the address',
    steps: async (page) => {
      const scripts: string[] = [];
      page.on('request', (request) => scripts.push(request.url()));
      const isSolverLoaded = (): boolean => scripts.some((url) => /\/solve-/.test(url));
      await page.goto('/');
      await sees(page, '.verdict.proved');
      assert.equal(isSolverLoaded(), false);

      await press(page, 'Calculus');
      await sees(page, '.verdict.proved', 'Regular');
      assert.equal(isSolverLoaded(), true);
      assert.deepEqual(await page.getByRole('tab').allTextContents(), ['Solve', 'Integrate']);
      await page.getByText('The steps').click();
      await sees(page, '.blocks pre', '→');
      await upload(page, 'certificate.json', Buffer.from(await download(page, 'Certificate')));
      await sees(page, 'dialog .verdict.proved');
      await page.keyboard.press('Escape');

      await page.getByLabel('Equation').fill("u'' + u^2 = f");
      await page.keyboard.press('Enter');
      await sees(page, '.verdict.unread pre', 'u^2');
      await press(page, 'resonance');
      await sees(page, '.verdict.refuted', 'Not regular');

      await tab(page, 'Integrate');
      await sees(page, '.verdict.proved', 'Exact');
      assert.equal(JSON.parse(await download(page, 'JSON')).integral, 'x*y');

      await press(page, 'Theories');
      await sees(page, '.verdict.proved', 'basis');
      await page.getByRole('textbox', { name: /Type an identity/ }).waitFor();
      await press(page, 'a Hilbert series');
      await press(page, 'Calculus');
      await tab(page, 'Solve');
      assert.match(await page.getByLabel('Conditions').inputValue(), /u\(pi\)/);
      await press(page, 'a parameter');
      await page.getByLabel('k =').fill('0');
      await sees(page, '.plots .error', 'zero');
      await page.getByLabel('k =').fill('3');
      await page.getByRole('slider').fill('25');
      await sees(page, '.plots figcaption', 'ξ = 0.25');
      await page.reload();
      // The section is least where x = ξ, with the value -sinh(3/4)·sinh(9/4)/(3·sinh(3)).
      await page.getByRole('img', { name: /least value −0.128 at x = 0.25/ }).waitFor();
      assert.equal(await count(page, '.blocks span.quiet'), 0);
    },
  },
  {
    name: 'calculus: a system on a dark phone',
    context: { viewport: { width: 360, height: 740 }, colorScheme: 'dark' },
    steps: async (page) => {
      await open(page, { task: 'reduce', theory: 'extends integro-differential', expression: "P(x')" });
      await page.getByRole('checkbox', { name: 'Write with E' }).check();
      await page.keyboard.press('Control+Enter');
      await sees(page, '.verdict');
      assert.match((await formulasIn(page, '.answer')).join(), /E/);
      await press(page, 'Calculus');
      await press(page, 'a system');
      await sees(page, '.plots .curve-1');
      await page.getByRole('combobox', { name: "Green's function" }).selectOption({ index: 2 });
      await sees(page, '.plots figcaption', 'to v');
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    },
  },
];
