import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { contentsOf, readManual } from '../../manual/documents.ts';
import { BLANK, encodeState } from '../../src/state.ts';
import { type Scenario, sees } from './steps.ts';

const PAGES = contentsOf(readManual(fileURLToPath(new URL('../../../..', import.meta.url)))).flatMap(
  ({ pages }) => pages,
);

/** A computation whose result cites docs/repaired-basis.md, as an address relative to the page. */
export const CITING = `./${encodeState({ ...BLANK, theory: 'extends integro-differential', task: 'reduce', expression: "P(x'*y) + P(x*y')" })}`;

async function inNewTab(page: Page, name: string): Promise<Page> {
  const [tab] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name, exact: true }).first().click(),
  ]);
  return tab;
}

const follow = (page: Page, selector: string, name: string): Promise<void> =>
  page.locator(selector).getByRole('link', { name, exact: true }).first().click();

/** It names no absolute address, so it runs under any path. */
export const fromResultToManual: Scenario = {
  name: 'a result leads to the manual, and that to an example file, the reference and the page',
  steps: async (page) => {
    await page.goto(CITING);
    await sees(page, '.answer .katex');
    await sees(await inNewTab(page, 'docs/repaired-basis.md'), 'nav [aria-current]', 'The repaired basis');
    await page.goto('manual/docs/repaired-basis.html');
    await follow(page, 'nav', 'Catalogue');
    await page.locator('main a[href$="/nijenhuis.theory.html"]').first().click();
    await sees(page, 'pre', 'theory nijenhuis');
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      follow(page, 'main', 'Download nijenhuis.theory'),
    ]);
    assert.deepEqual([file.suggestedFilename(), await file.failure()], ['nijenhuis.theory', null]);
    const reference = await inNewTab(page, 'API reference');
    await reference.locator('.tsd-page-title').waitFor({ timeout: 300_000 });
    await reference.goto(new URL('functions/index.compile.html', reference.url()).href);
    await sees(reference, 'h1', 'Function compile');
    await follow(page, 'header', 'Playground');
    await sees(page, '.verdict');
  },
};

export const manual: readonly Scenario[] = [
  fromResultToManual,
  {
    name: 'every page of the manual fits a phone, and shows its pictures',
    context: { viewport: { width: 360, height: 740 } },
    steps: async (page) => {
      await page.goto('manual/');
      assert.ok(await page.evaluate('document.images[0].naturalWidth > 0'));
      for (const { title } of PAGES) {
        await follow(page, 'nav', title);
        await sees(page, 'nav [aria-current]', title);
        await page.waitForLoadState();
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360, title);
      }
    },
  },
];
