import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { append, BRAID, count, download, drop, open, pick, press, type Scenario, sees, tab, upload } from './steps.ts';

const editorText = async (page: Page): Promise<string> => (await page.locator('.cm-line').allTextContents()).join('\n');

const keepsACompletion = (width: number, guess: boolean): Scenario => ({
  name: `a stopped completion is kept through clicks, tabs and edits, at ${width} pixels`,
  context: { viewport: { width, height: 800 } },
  steps: async (page) => {
    await open(page, { formula: 'aba = bab; bcb = cbc; ac = ca', task: 'complete', completeSize: '60', guess });
    await sees(page, '#progress', /size \d/);
    await page.keyboard.press('Control+Enter');
    await tab(page, 'Check');
    await sees(page, '#kept', 'is still running');
    await tab(page, 'Complete');
    // Both clicks come before the worker can answer.
    const label = await page.locator('#stop').evaluate((stop: HTMLElement) => {
      stop.click();
      stop.click();
      return stop.textContent;
    });
    assert.equal(label, 'Stopping…');
    await sees(page, '.verdict.undecided', 'interrupted');
    const found = await download(page, 'Completed theory');
    assert.ok(found.split('\nrelation ').length > 5);
    await tab(page, 'Words');
    await sees(page, '#kept', /is kept, with [\d,]+ relations/);
    await tab(page, 'Complete');
    assert.equal(await download(page, 'Completed theory'), found);
    await page.locator('#formula').fill('yx = xy');
    await page.keyboard.press('Enter');
    await sees(page, '.verdict.proved');
    await press(page, 'Show it');
    assert.equal(await download(page, 'Completed theory'), found);
    await page.locator('input[name=commutative]').dispatchEvent('click');
    await page.locator('#formula').fill('yx = xy');
    await page.keyboard.press('Enter');
    await sees(page, '.verdict.proved');
    await sees(page, '#undo', 'commutative');
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
  },
});

/** What the page must neither lose nor change unasked. */
export const keeping: readonly Scenario[] = [
  keepsACompletion(1280, false),
  keepsACompletion(360, true),
  {
    name: 'a completion that is slow to stop is kept',
    context: { viewport: { width: 360, height: 800 } },
    steps: async (page) => {
      // The engine hears of the stop only when the test lets it.
      await page.addInitScript(`{
        const post = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (message) {
          if (message.body.kind === 'interrupt') window.deliver = () => post.call(this, message);
          else post.call(this, message);
        };
      }`);
      await open(page, { theory: BRAID, task: 'complete' });
      await press(page, 'Complete');
      await sees(page, '#progress', /size \d\d/);
      await page.locator('#stop').dblclick({ force: true });
      await sees(page, '#abandon');
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360);
      await page.evaluate('deliver()');
      await sees(page, '.verdict.undecided', 'interrupted');
      await sees(page, '#result .relations li');
    },
  },
  {
    name: 'settings are kept in a download, and kept from the next formula',
    steps: async (page) => {
      await open(page, { formula: 'yx = qxy', values: new Map([['q', '2']]), generators: 'x, y', commutative: true });
      await sees(page, '.verdict', 'From the fields: generators x, y; commutative.');
      const file = await download(page, 'Download theory');
      await page.locator('#formula').fill('P(x)P(y) = P(xP(y)) + P(xy)');
      await page.keyboard.press('Enter');
      await sees(page, '.verdict.refuted');
      await press(page, 'Apply to this one');
      assert.equal(await page.getByLabel('q', { exact: true }).inputValue(), '2');
      await page.keyboard.press('Control+Enter');
      await sees(page, '.verdict.unread', 'In the field “q”');
      await upload(page, 'plane.theory', Buffer.from(file));
      await sees(page, '.verdict', /q = 2.*The product is commutative/s);
    },
  },
  {
    name: 'a doubt about the reading is kept directly under the verdict',
    context: { viewport: { width: 360, height: 800 } },
    steps: async (page) => {
      await open(page, { theory: 'generators x, y' });
      await sees(page, '.verdict h2', 'no relations');
      await open(page, { formula: 'xy = qyx', values: new Map([['q', '2']]), generators: 'x, y' });
      await sees(page, '.verdict h2 + p', 'The leading terms are not as written');
      await open(page, { formula: 'a(x)(yz) = (xy)a(z)' });
      await sees(page, '.verdict .caution', 'parentheses');
    },
  },
  {
    name: 'a text that is replaced is kept for undoing',
    steps: async (page) => {
      await open(page, { theory: BRAID });
      await append(page, '\n# mine');
      const mine = `${BRAID}\n# mine`;
      const stray = async (): Promise<void> => {
        await page.locator('#formula').press('k');
        await sees(page, '.cm-content', 'relation k');
      };
      const undo = (): Promise<void> => page.locator('.cm-content').press('Control+z');
      await stray();
      await page.keyboard.press('Backspace');
      assert.equal(await editorText(page), mine);
      await stray();
      await undo();
      assert.equal(await editorText(page), mine);
      await pick(page, 'sl2');
      await sees(page, '.cm-content', 'sl2');
      await undo();
      assert.equal(await editorText(page), mine);
      await upload(page, 'other.theory', Buffer.from('generators other'));
      await press(page, 'Bring it back');
      assert.equal(await editorText(page), mine);
      await stray();
    },
  },
  {
    name: 'no verdict on a certificate is kept once another file is dropped',
    steps: async (page) => {
      await page.goto('/');
      await pick(page, 'sl2');
      await sees(page, '#theory-name', 'sl2');
      assert.match(await download(page, 'Lean'), /^structure IsBasis[\s\S]*\n#print axioms \S+\n$/m);
      const proof = await download(page, 'Certificate');
      await drop(page, 'body', 'good.json', proof);
      await sees(page, 'dialog .verdict.proved');
      await drop(page, 'dialog', 'bad.json', proof.replace('2*e', '3*e'));
      await sees(page, 'dialog .verdict.refuted');
      assert.equal(await count(page, 'dialog'), 1);
      await drop(page, 'dialog', 'braid.theory', BRAID);
      await sees(page, '#result .verdict.refuted');
      assert.equal(await count(page, 'dialog'), 0);
    },
  },
];
