import { readFileSync } from 'node:fs';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { BLANK, encodeState, type State } from '../../src/state.ts';

export interface Scenario {
  readonly name: string;
  readonly context?: BrowserContextOptions;
  readonly steps: (page: Page) => Promise<void>;
}

export const BRAID = 'generators x, y\nrelation y*x*y -> x*y*x';

export const open = (page: Page, state: Partial<State>): Promise<unknown> =>
  page.goto(`/${encodeState({ ...BLANK, ...state })}`);
export const press = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole('button', { name, exact: true }).last().click();
export const sees = (page: Page, selector: string, hasText?: string | RegExp): Promise<void> =>
  page.locator(selector, { hasText }).first().waitFor();
export const count = (page: Page, selector: string): Promise<number> => page.locator(selector).count();
export const formulasIn = (page: Page, selector: string): Promise<string[]> =>
  page.locator(`${selector} annotation`).allTextContents();

export async function append(page: Page, text: string): Promise<void> {
  await page.locator('.cm-content').focus();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText(text);
}

/** The text of the file. */
export async function download(page: Page, label: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, label)]);
  return readFileSync(await file.path(), 'utf8');
}

export const tab = (page: Page, name: string): Promise<void> => page.getByRole('tab', { name }).click();

export const upload = (page: Page, name: string, buffer: Buffer): Promise<void> =>
  page.locator('#file').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });

/** By the keyboard alone. */
export async function pick(page: Page, query: string): Promise<void> {
  await page.locator('#open-catalogue').press('Enter');
  await sees(page, 'dialog .cards');
  await page.keyboard.type(`${query}\n`);
}

export async function drop(page: Page, selector: string, name: string, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.locator(selector).dispatchEvent('drop', { dataTransfer });
}
