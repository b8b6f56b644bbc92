import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { launch, type Page } from 'puppeteer-core';
import { LOOPBACK } from '../../../shirshov/src/page-server.ts';
import { withServer } from './hosts.ts';
import { CITING } from './manual.ts';

// Playwright drives only its own build of Firefox. Puppeteer drives any, over WebDriver BiDi.

/** Puppeteer's profile switches off updates, telemetry and safe browsing. These are the other services that call out. */
const QUIET = {
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

/** Whatever still asks for another host gets no further than a proxy of the test's own, which refuses it. */
const behindProxy = (port: number) => ({
  'network.proxy.type': 1,
  'network.proxy.http': LOOPBACK,
  'network.proxy.http_port': port,
  'network.proxy.ssl': LOOPBACK,
  'network.proxy.ssl_port': port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
});

/** The page's content security policy forbids the evaluation of text that Puppeteer's `waitForFunction` needs. */
async function sees(page: Page, selector: string, text = ''): Promise<void> {
  for (let tries = 0; tries < 300; tries++) {
    const found = await page.$$eval(selector, (elements) => elements.map((element) => element.textContent));
    if (found.some((content) => content?.includes(text))) return;
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  assert.fail(`no ${selector} with "${text}"`);
}

async function steps(page: Page, address: string): Promise<void> {
  const faults: unknown[] = [];
  page.on('pageerror', (error) => faults.push(error));
  await page.goto(address);
  await sees(page, '.verdict', 'Proved');
  await sees(page, '.figure .katex');
  await page.$eval('textarea#formula', (field) => field.select());
  await page.type('#formula', 'P(u)P(v) = 2P(uP(v)) + P(P(u)v)\n');
  await sees(page, '.verdict', 'Refuted');
  await page.goto('about:blank');
  await page.goto(new URL(CITING, address).href);
  await sees(page, '.verdict a', 'docs/repaired-basis.md');
  await page.goto(await page.$eval('.verdict a', (link) => link.href));
  await sees(page, 'nav [aria-current]', 'The repaired basis');
  assert.deepEqual(faults, []);
}

/** Proves, refutes and reduces, and follows a citation into the manual. */
export function inFirefox(executablePath: string, address: string): Promise<void> {
  const proxy = createServer((_, response) => response.writeHead(403).end());
  return withServer(proxy, async (port) => {
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox: { ...QUIET, ...behindProxy(port) },
      // Without this, a release of Firefox ignores the preference for its server of settings.
      env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
      timeout: 120_000,
    });
    try {
      const page = await browser.newPage();
      page.setDefaultTimeout(60_000);
      await steps(page, address);
    } finally {
      await browser.close();
    }
  });
}
