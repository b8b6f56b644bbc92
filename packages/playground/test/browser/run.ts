import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { calculus } from './calculus.ts';
import { experiments } from './experiments.ts';
import { inFirefox } from './firefox.ts';
import { guidance } from './guidance.ts';
import { withStaticHost } from './hosts.ts';
import { input } from './input.ts';
import { keeping } from './keeping.ts';
import { fromResultToManual, manual } from './manual.ts';
import { results } from './results.ts';
import type { Scenario } from './steps.ts';

// Drives the built page in Chromium and briefly in Firefox, served by the real command. With a folder as its argument,
// it leaves a screenshot of each scenario there. A second argument picks the scenarios whose names contain it.

const COMMAND = ['--import', 'tsx', fileURLToPath(new URL('../../../shirshov/src/main.ts', import.meta.url))];

function findBrowser(...names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = names.flatMap((n) => folders.map((f) => join(f, n)));
  const found = candidates.find((path) => existsSync(path));
  if (found === undefined) throw new Error(`the browser test needs ${names[0]} on the PATH`);
  return found;
}

/** Besides its own assertions, each scenario must stay on the page's origin and raise no error. */
async function play(browser: Browser, address: string, { name, context: options, steps }: Scenario): Promise<void> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, baseURL: address, ...options });
  const faults: string[] = [];
  await context.route(
    (url) => !url.href.startsWith(address),
    (route) => {
      faults.push(`a request for ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => faults.push(String(error)));
  // Chromium reports missing files and whatever the content security policy blocks here.
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  try {
    await steps(page);
    if (faults.length > 0) throw new Error(faults.join('\n'));
  } finally {
    if (screenshots)
      await page.screenshot({ path: join(screenshots, `${name.replace(/\W+/g, '-')}.png`), fullPage: true });
    await context.close();
  }
}

function refusesPortInUse(address: string): void {
  const second = spawnSync(process.execPath, [...COMMAND, 'playground', '--port', new URL(address).port], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  if (second.status !== 2 || !second.stderr.includes('is in use'))
    throw new Error(`${second.status}: ${second.stderr}`);
}

async function report(name: string, test: () => void | Promise<void>): Promise<void> {
  if (!name.includes(wanted)) return;
  const start = Date.now();
  try {
    await test();
    console.log(`ok    ${name} (${((Date.now() - start) / 1000).toFixed(1)} s)`);
  } catch (error) {
    console.log(`FAIL  ${name}\n`, error);
    process.exitCode = 1;
  }
}

const [screenshots, wanted = '']: readonly (string | undefined)[] = process.argv.slice(2);
if (screenshots) mkdirSync(screenshots, { recursive: true });
const browser = await chromium.launch({ executablePath: findBrowser('chromium', 'chromium-browser', 'google-chrome') });
const server = spawn(process.execPath, [...COMMAND, 'playground', '--port', '0'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const lines = createInterface(server.stdout);
  const [address] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
  if (address === undefined) throw new Error('the command printed no address');
  for (const scenario of [...input, ...results, ...keeping, ...calculus, ...experiments, ...manual, ...guidance])
    await report(scenario.name, () => play(browser, address, scenario));
  // This comes after the scenarios of the manual, in which the command writes the API reference into the build.
  await report('the page and the manual work under a sub-path of a static host', () =>
    withStaticHost((host) => play(browser, host, fromResultToManual)),
  );
  await report('the page and the manual work in Firefox', () =>
    inFirefox(findBrowser('firefox-esr', 'firefox'), address),
  );
  await report('a port in use is bad input', () => refusesPortInUse(address));
} finally {
  server.kill();
  await browser.close();
}
