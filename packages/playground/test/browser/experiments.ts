import assert from 'node:assert/strict';
import { count, download, open, press, type Scenario, sees, tab, upload } from './steps.ts';

const ansatz = (right: string): string => `operators P\nvariables u, v\nnonunital\nrelation P(u)P(v) -> ${right}\n`;

export const experiments: readonly Scenario[] = [
  {
    name: 'experiments: a check leads to a classification, whose families are certified and opened',
    steps: async (page) => {
      await open(page, { theory: 'generators x, y\nrelation y*x -> x*y' });
      await page.getByRole('tab', { name: 'Classify' }).waitFor({ state: 'hidden' });
      await open(page, { theory: `${ansatz('P(any(u, v; 0) + a*u*P(v) + b*P(u)*v)')}parameters a, b` });
      await press(page, 'Classify the parameters');
      await sees(page, '.blocks', /rota-baxter/);
      await sees(page, '.verdict.proved');
      assert.equal(await count(page, '.blocks span.quiet'), 0);
      const { families, exhaustive } = JSON.parse(await download(page, 'JSON'));
      assert.deepEqual([families.length, exhaustive], [5, true]);
      await upload(page, 'certificate.json', Buffer.from(await download(page, 'Certificate')));
      await sees(page, 'dialog .verdict.proved');
      await page.keyboard.press('Escape');
      await press(page, 'Open as a theory');
      await sees(page, '.verdict.proved', 'Every composition');
      await page.goBack();
      await sees(page, '.blocks', /averaging/);
    },
  },
  {
    name: 'experiments: a stopped classification goes on, on a phone',
    context: { viewport: { width: 360, height: 740 } },
    steps: async (page) => {
      // Stop is pressed as soon as a case is finished, however fast the machine is.
      await page.addInitScript(`{
        const post = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (message) {
          if (message.body.from) window.resumedAt = message.body.from.checkpoint.done;
          this.addEventListener('message', ({ data }) => {
            if (data.body.checkpoint?.done === 1 && !window.resumedAt) document.querySelector('#stop').click();
          });
          post.call(this, message);
        };
      }`);
      await page.goto('/');
      await press(page, 'a classification');
      await sees(page, '.verdict.undecided', 'was stopped');
      await tab(page, 'Check');
      await sees(page, '#kept', /A classification of .* is kept/);
      await press(page, 'Show it');
      await page.evaluate('resumedAt = -1');
      await press(page, 'Go on');
      await sees(page, '.verdict.proved');
      assert.equal(await page.evaluate('resumedAt'), 1);
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360);
    },
  },
  {
    name: 'experiments: identities are found, compared, kept in the address and opened',
    steps: async (page) => {
      await page.goto('/');
      await press(page, 'derived operations');
      await sees(page, '.blocks', '336');
      assert.equal(await count(page, '.blocks span.quiet'), 0);
      assert.equal(JSON.parse(await download(page, 'JSON')).identities.length, 3);
      await press(page, 'Open as a theory');
      await sees(page, '.cm-content', 'product none');
      await page.goBack();
      await page.getByLabel('Compare with').fill('dendriform');
      await press(page, 'Find');
      await sees(page, '.verdict.proved', /axiom/);
      await page.getByLabel('Definitions').fill('u \\prec v = uP(v)\nu \\succ v = P(uv)');
      await page.reload();
      await sees(page, '.verdict.refuted');
    },
  },
];
