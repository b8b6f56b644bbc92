import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { servePage } from '../src/page-server.ts';

const root = mkdtempSync(join(tmpdir(), 'shirshov-page-'));
const folder = join(root, 'page');
let server: Server;

const address = (): AddressInfo => server.address() as AddressInfo;

/** Unlike `fetch`, this sends the path as it is written. */
const ask = (path: string, method = 'GET'): Promise<{ status?: number; type?: string; body: string }> =>
  new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port: address().port, path, method, agent: false }, async (response) =>
      resolve({ status: response.statusCode, type: response.headers['content-type'], body: await text(response) }),
    )
      .on('error', reject)
      .end();
  });

beforeAll(async () => {
  mkdirSync(join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), 'the page');
  writeFileSync(join(folder, 'assets', 'main.js'), 'the script');
  writeFileSync(join(root, 'outside.txt'), 'not part of the page');
  symlinkSync(join(root, 'outside.txt'), join(folder, 'link.txt'));
  server = await servePage(folder, 0);
});

afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

describe('the server of the playground', () => {
  it('listens on the loopback address only', () => {
    expect(address().address).toBe('127.0.0.1');
  });

  it('serves the files of its folder with their types', async () => {
    expect(await ask('/?from=mail')).toEqual({ status: 200, type: 'text/html; charset=utf-8', body: 'the page' });
    expect(await ask('/assets/main.js')).toMatchObject({ type: 'text/javascript; charset=utf-8', body: 'the script' });
    expect(await ask('/', 'HEAD')).toMatchObject({ status: 200, body: '' });
  });

  it.each([
    '/../outside.txt',
    '/assets/../../outside.txt',
    '/%2e%2e/outside.txt',
    '/..%2foutside.txt',
    '/..\\outside.txt',
    `/${join(root, 'outside.txt')}`,
    '/link.txt',
    '/assets',
    '/assets/',
    '/index.html%00',
    '/%',
    '/__proto__',
  ])('has nothing at path %#', async (path) => {
    expect(await ask(path)).toMatchObject({ status: 404, body: 'Not found\n' });
  });

  it.each(['POST', 'PUT', 'DELETE', 'OPTIONS'])('refuses %s', async (method) => {
    expect((await ask('/', method)).status).toBe(405);
  });

  it('writes a late part once, when it is first asked for', async () => {
    const write = vi.fn(async () => {
      mkdirSync(join(folder, 'late'));
      writeFileSync(join(folder, 'late', 'index.html'), 'written');
    });
    const other = await servePage(folder, 0, { prefix: '/late/', notice: 'wait', write });
    const get = async (path: string) =>
      (await fetch(`http://127.0.0.1:${(other.address() as AddressInfo).port}${path}`)).text();
    expect([await get('/'), write.mock.calls.length]).toEqual(['the page', 0]);
    expect([await get('/late/'), await get('/late/'), write.mock.calls.length]).toEqual(['wait\n', 'written', 1]);
    other.close();
  });

  it('fails on a port that is in use', async () => {
    await expect(servePage(folder, address().port)).rejects.toMatchObject({ code: 'EADDRINUSE' });
  });
});
