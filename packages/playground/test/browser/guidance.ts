import assert from 'node:assert/strict';
import { BLANK, encodeState } from '../../src/state.ts';
import { count, download, open, pick, press, type Scenario, sees, tab, upload } from './steps.ts';

export const guidance: readonly Scenario[] = [
  {
    name: 'guidance: a link from a sentence opens, and a long series and its counts fit a phone',
    context: { viewport: { width: 360, height: 740 } },
    steps: async (page) => {
      const formula = 'yx = xy; zx = xz; zy = yz; x^7 = 0; y^5 = 0';
      await page.goto(`/${encodeState({ ...BLANK, formula, task: 'dimensions', dimensionsSize: '40' })}).`);
      await sees(page, '.series .fraction');
      assert.ok(await page.locator('.series').evaluate((series) => series.scrollWidth <= series.clientWidth));
      const shown = async () => (await page.locator('.sequence').innerText()).split(',').length;
      assert.equal(await shown(), 30);
      await press(page, 'Show all 41');
      assert.equal(await shown(), 41);
    },
  },
  {
    name: 'guidance: the certificate of a completion shows progress, and stops without loss',
    steps: async (page) => {
      // The first request for a certificate gets an endless completion, however fast the machine is.
      await page.addInitScript(`{
        const post = Worker.prototype.postMessage;
        let isFirst = true;
        Worker.prototype.postMessage = function ({ id, body }) {
          const isEndless = body.kind === 'certify' && isFirst;
          if (isEndless) isFirst = false;
          post.call(this, { id, body: isEndless ? { ...body, state: { ...body.state, completeSize: '' } } : body });
        };
      }`);
      await open(page, { formula: 'bab = aba', task: 'complete', completeSize: '9' });
      await press(page, 'Certificate');
      await sees(page, 'dialog', /Working on size \d+/);
      await page.locator('dialog').getByRole('button', { name: 'Stop' }).click();
      await page.locator('dialog').waitFor({ state: 'detached' });
      await upload(page, 'certificate.json', Buffer.from(await download(page, 'Certificate')));
      await sees(page, 'dialog .verdict', 'The certificate is valid');
    },
  },
  {
    name: 'guidance: a check, a reduction and an equality download as Lean',
    steps: async (page) => {
      await open(page, { formula: 'yx = xy + 1' });
      for (const name of ['Check', 'Reduce', 'Equal']) {
        await tab(page, name);
        await sees(page, '.verdict.proved');
        assert.match(await download(page, 'Lean'), /^theorem /m);
      }
    },
  },
  {
    name: 'guidance: a quadratic operad leads to its dual',
    steps: async (page) => {
      await page.goto('/');
      await sees(page, '.verdict.proved');
      assert.equal(await count(page, '#tab-dual:visible'), 0);
      await pick(page, 'pre-lie');
      await tab(page, 'Dual');
      await sees(page, '.verdict.proved', 'The operad is Koszul');
      await press(page, 'Open as a theory');
      await sees(page, '.cm-content', 'pre-lie-dual');
    },
  },
];
