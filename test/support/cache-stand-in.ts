import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const RUNTIME_TOKEN = 'made-up-runtime-token';

/** Plays GitHub's cache service, in its second version, and the blob store behind it, on loopback. */
export async function startCacheStandIn() {
  /** By key, oldest first. */
  const entries = new Map<string, { version: string; archive?: Buffer }>();
  const calls: string[] = [];

  const methods = {
    CreateCacheEntry({ key, version }) {
      if (entries.has(key)) return { ok: false };
      entries.set(key, { version });
      return { ok: true, signed_upload_url: `${url}account/container/${key}` };
    },
    FinalizeCacheEntryUpload: () => ({ ok: true, entry_id: '1' }),
    GetCacheEntryDownloadURL({ key, restore_keys = [], version }) {
      const saved = [...entries].filter(([, entry]) => entry.version === version).map(([name]) => name);
      const match = [key, ...restore_keys]
        .map((start) => saved.findLast((name) => name.startsWith(start)))
        .find(Boolean);
      return match ? { ok: true, matched_key: match, signed_download_url: `${url}account/container/${match}` } : {};
    },
  };

  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    const name = new URL(request.url ?? '', url).pathname.split('/').at(-1) ?? '';
    const entry = entries.get(name);
    if (entry && request.method === 'PUT') {
      entry.archive = body;
      return void response.writeHead(201).end();
    }
    if (entry?.archive)
      return void response.writeHead(200, { 'content-length': entry.archive.length }).end(entry.archive);
    calls.push(name);
    const isAllowed = request.headers.authorization === `Bearer ${RUNTIME_TOKEN}`;
    response.writeHead(isAllowed ? 200 : 401, { 'content-type': 'application/json' });
    response.end(JSON.stringify(isAllowed ? methods[name](JSON.parse(body.toString())) : { msg: 'Bad token' }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const env = { ACTIONS_RESULTS_URL: url, ACTIONS_CACHE_URL: url, ACTIONS_CACHE_SERVICE_V2: 'true' };
  return { entries, calls, env: { ...env, ACTIONS_RUNTIME_TOKEN: RUNTIME_TOKEN } };
}
