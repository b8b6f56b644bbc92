import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { BLANK, encodeState, type State } from '../../src/state.ts';

/** The arguments with which Node runs the command from its source. */
export const COMMAND = ['--import', 'tsx', fileURLToPath(new URL('../../../shirshov/src/main.ts', import.meta.url))];

export interface Scenario {
  readonly name: string;
  readonly context?: BrowserContextOptions;
  readonly steps: (page: Page) => Promise<void>;
}

const BRAID = 'generators x, y\nrelation y*x*y -> x*y*x';

const open = (page: Page, state: Partial<State>): Promise<unknown> =>
  page.goto(`/${encodeState({ ...BLANK, ...state })}`);
const press = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();
const sees = (page: Page, selector: string, hasText?: string | RegExp): Promise<void> =>
  page.locator(selector, { hasText }).first().waitFor();
const count = (page: Page, selector: string): Promise<number> => page.locator(selector).count();
const formulasIn = (page: Page, selector: string): Promise<string[]> =>
  page.locator(`${selector} annotation`).allTextContents();

async function append(page: Page, text: string): Promise<void> {
  await page.locator('.cm-content').focus();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText(text);
}

/** The path of the file. */
async function download(page: Page, label: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, label)]);
  return file.path();
}

const fitsIn = (width: number, colorScheme: 'light' | 'dark'): Scenario => ({
  name: `it fits ${width} pixels, ${colorScheme}`,
  context: { viewport: { width, height: 740 }, colorScheme },
  steps: async (page) => {
    await page.goto('/');
    for (const showcase of [/A proof/, /A counterexample/]) {
      await press(page, showcase);
      await sees(page, '.diamond');
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
      assert.ok(
        await page.evaluate('document.querySelector(".verdict h2").getBoundingClientRect().bottom < innerHeight'),
      );
    }
    const red = await page.evaluate('Number(getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0])');
    assert.equal(Number(red) < 128, colorScheme === 'dark');
  },
});

export const scenarios: readonly Scenario[] = [
  {
    name: 'a lemma opens to the cases of its induction',
    steps: async (page) => {
      await open(page, { theory: `${BRAID}\nexponents n\nrelation y*x^n*y*x -> x*y*x*x*y^(n - 1) where n >= 2` });
      await sees(page, '.verdict.proved');
      await page.locator('#result summary').first().click();
      await sees(page, '.argument .case');
      assert.deepEqual(await formulasIn(page, '.argument .case > p'), ['n = 0', 'n \\mapsto n + 1']);
      await page.locator('#result summary').last().click();
      await sees(page, '.argument > .line', /underline/);
    },
  },
  {
    name: 'the commutative switch outlives a reload',
    steps: async (page) => {
      await page.goto('/');
      await sees(page, '.diamond');
      await page.getByLabel('Commutative').check();
      await page.reload();
      await sees(page, '#result', 'The product is commutative.');
      await sees(page, '.diamond');
      assert.ok(await page.getByLabel('Commutative').isChecked());
    },
  },
  {
    name: 'it opens on the proof for Rota-Baxter algebras',
    steps: async (page) => {
      await page.goto('/');
      await sees(page, '.verdict.proved', /^Proved/);
      console.log(`      first verdict after ${await page.evaluate('Math.round(performance.now())')} ms`);
      await sees(page, '.meeting');
      assert.deepEqual(await formulasIn(page, '.apex .in-first'), ['P(u)', 'P(v)']);
      assert.deepEqual(await formulasIn(page, '.apex .in-second'), ['P(v)', 'P(w)']);
      assert.equal(await count(page, '.meeting .term'), 11);
      await press(page, 'Show as a tree');
      assert.deepEqual(await formulasIn(page, '.apex .node'), ['P', 'u', 'P', 'v', 'P', 'w']);
    },
  },
  {
    name: 'one click shows the gap, and its link shows it again',
    steps: async (page) => {
      await page.goto('/');
      await press(page, /A counterexample/);
      await sees(page, '.verdict.refuted', /^Refuted/);
      await sees(page, '.gap');
      const [link, remainder] = [page.url(), await formulasIn(page, '.gap')];
      await page.goto('about:blank');
      await page.goto(link);
      await sees(page, '.gap');
      assert.deepEqual(await formulasIn(page, '.gap'), remainder);
      assert.equal(await page.getByLabel('lambda').inputValue(), '0');
    },
  },
  {
    name: 'an edit removes the result, and an error is marked in place',
    steps: async (page) => {
      await page.goto('/');
      await sees(page, '.diamond');
      await append(page, 'relation P(u) -> Q(u)');
      assert.equal(await count(page, '.verdict, .diamond, .downloads'), 0);
      await sees(page, '.cm-lintRange-error', 'Q');
      await sees(page, '#problem', /^Line 8: .*"Q"/);
      await page.keyboard.press('Control+Enter');
      await sees(page, '.verdict.unread', 'theory:8:18');
      await press(page, /A proof/);
      await sees(page, '.verdict.proved');
      await page.getByLabel('lambda').fill('1/2');
      assert.equal(await count(page, '.verdict'), 0);
      await page.keyboard.press('Enter');
      await sees(page, '.verdict.proved', '\\lambda = \\frac{1}{2}');
    },
  },
  {
    name: 'neither a reload nor an example loses an edit',
    steps: async (page) => {
      await page.goto('/');
      await append(page, '# my note');
      await page.reload();
      await sees(page, '.cm-content', '# my note');
      await page.getByLabel('Catalogue').selectOption('differential');
      await sees(page, '.cm-content', 'leibniz');
      await page.goBack();
      await sees(page, '.cm-content', '# my note');
    },
  },
  {
    name: 'markup in a link stays text',
    steps: async (page) => {
      const markup = '<img/src=/missing/onerror=document.body.remove()>';
      const theory = `theory ${markup}\ngenerators x\nrelation <i>r</i>: x*x -> 1`;
      await open(page, { theory });
      await sees(page, '#theory-name', markup);
      await sees(page, '.diamond .rule', '<i>r</i>');
      await sees(page, '.rule-name', '<i>r</i>');
      assert.equal(await count(page, 'main img[src], main i'), 0);
      await open(page, { theory, task: 'reduce', expression: markup, values: new Map([['<i>a</i>', '1']]) });
      await sees(page, '.verdict.unread', '<i>a</i>');
      await sees(page, '#parameters', '<i>a</i>');
      assert.equal(await count(page, 'main img[src], main i'), 0);
    },
  },
  {
    name: 'a link that is cut short says so',
    steps: async (page) => {
      await page.goto(`/${encodeState({ ...BLANK, theory: BRAID }).slice(0, -10)}`);
      await sees(page, '#bad-link');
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
      await page.getByRole('button', { name: 'Next' }).press('Enter');
      await page.waitForFunction('document.querySelectorAll(".answer .term").length === 97');
    },
  },
  {
    name: 'a stopped completion keeps its relations, and claims nothing',
    steps: async (page) => {
      await open(page, { theory: BRAID });
      await page.getByRole('tab', { name: 'Complete' }).click();
      await press(page, 'Complete');
      await sees(page, '#progress', /size \d\d/);
      await press(page, 'Stop');
      await sees(page, '.verdict.undecided', 'interrupted');
      await sees(page, '#result .relations li');
    },
  },
  {
    name: 'a check can be stopped, and the next one runs',
    steps: async (page) => {
      await open(page, { theory: 'extends integro-differential', checkSize: '40' });
      await press(page, 'Check');
      await sees(page, '#progress', 'composition');
      await press(page, 'Stop');
      await sees(page, '#result', 'Stopped');
      await page.locator('[name=checkSize]').fill('5');
      await press(page, 'Check');
      await sees(page, '.verdict.bounded', 'not a proof');
      await sees(page, '.diamond');
    },
  },
  {
    name: 'an equality comes with cofactors and a certificate',
    steps: async (page) => {
      await page.goto('/');
      await page.locator('#catalogue').selectOption({ label: 'moore-penrose' });
      await sees(page, '.verdict.proved', 'The two sides are equal');
      await sees(page, '.cofactors .term');
      const verified = spawnSync(process.execPath, [...COMMAND, 'verify', await download(page, 'Certificate')]);
      assert.equal(verified.status, 0);
    },
  },
  {
    name: 'a long search for an equality can be stopped',
    steps: async (page) => {
      const theory = 'generators x, y\nrelation y*x*y = x*y*x + x';
      await open(page, { task: 'equal', theory, left: 'x', right: 'y', equalSize: '100000' });
      await sees(page, '#progress', 'size');
      await press(page, 'Stop');
      await sees(page, '.hint', 'Stopped');
    },
  },
  {
    name: 'dimensions come with their series',
    steps: async (page) => {
      await open(page, { task: 'dimensions', theory: 'generators x, y\nrelation x^2 + y^2 = 0', dimensionsSize: '4' });
      await sees(page, '.verdict.proved', 'Gelfand-Kirillov dimension 2');
      await sees(page, '.sequence', '1, 2, 3, 4, 5');
      assert.match((await formulasIn(page, '.series'))[0], /dfrac/);
    },
  },
  {
    name: 'counts come as a table and a plot',
    steps: async (page) => {
      await open(page, { task: 'count', theory: 'generators x, y\nrelation y*x -> x*y', countSize: '4' });
      await sees(page, '.verdict.proved', 'are a basis');
      assert.deepEqual(await page.locator('td:last-child').allTextContents(), ['1', '2', '3', '4', '5']);
      assert.equal(await count(page, '.plot circle'), 5);
    },
  },
  {
    name: 'the downloads are a theory, LaTeX and a certificate that the command accepts',
    steps: async (page) => {
      await page.goto('/');
      await sees(page, '.cm-content');
      const command = (...args: string[]): number | null => spawnSync(process.execPath, [...COMMAND, ...args]).status;
      assert.equal(command('verify', await download(page, 'Certificate')), 0);
      assert.equal(command('check', await download(page, 'Download theory')), 0);
      assert.match(readFileSync(await download(page, 'LaTeX'), 'utf8'), /\\lambda/);
    },
  },
  fitsIn(1280, 'light'),
  fitsIn(1280, 'dark'),
  fitsIn(360, 'light'),
  fitsIn(360, 'dark'),
];
