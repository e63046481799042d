import { describe, expect, onTestFinished, test } from 'vitest';
import { Api } from '../../src/github/rest/api.js';
import { upload } from '../../src/github/rest/upload.js';
import { failure, processing, SARIF_ID, type Script, startStandIn, TOKEN } from '../support/github-stand-in.js';

async function attempt(script: Script, token = TOKEN) {
  const github = await startStandIn(script);
  onTestFinished(github.close);
  const pauses: number[] = [];
  const sleep = async (seconds: number) => void (seconds > 0 && pauses.push(seconds));
  const api = new Api({ apiUrl: github.apiUrl, token, repository: { owner: 'owner', repo: 'project' }, sleep });
  const outcome = await upload(api, '{}', { ref: 'refs/heads/main', commit: 'a'.repeat(40) }, sleep);
  return { ...outcome, pauses, posts: github.requests.filter((request) => request.startsWith('POST')).length };
}

describe('polling', () => {
  test('goes on until processing is complete, through a 404 and a server error', async () => {
    const status = [failure(404, 'Not Found'), processing('pending'), failure(502, 'Bad Gateway')];
    expect(await attempt({ status })).toMatchObject({ level: 'info', id: SARIF_ID, posts: 1, pauses: [1, 2, 1] });
  });

  test("reports a failure with GitHub's reasons", async () => {
    const { level, message } = await attempt({ status: [processing('failed', ['bad location', 'bad rule'])] });
    expect([level, message]).toEqual(['warning', expect.stringContaining('bad location; bad rule')]);
  });

  test('gives up in the end, and keeps the id', async () => {
    const outcome = await attempt({ status: Array(100).fill(processing('pending')) });
    expect(outcome).toMatchObject({ level: 'notice', id: SARIF_ID, message: expect.stringContaining('not finished') });
  });
});

describe('retries', () => {
  test('back off after server errors and dropped connections', async () => {
    const outcome = await attempt({ upload: [failure(500, 'Oops'), 'drop', failure(503, 'Busy')] });
    expect(outcome).toMatchObject({ level: 'info', posts: 4, pauses: [1, 2, 4] });
  });

  test('end after five attempts', async () => {
    const outcome = await attempt({ upload: Array(9).fill('drop') });
    expect(outcome).toMatchObject({ level: 'warning', posts: 5, message: expect.stringContaining('not be reached') });
  });

  test.each([
    [failure(429, 'Too Many Requests', { 'retry-after': '7' }), 7],
    [failure(403, 'Slow down', { 'retry-after': '30' }), 30],
    [failure(403, 'You have exceeded a secondary rate limit'), 60],
    [failure(403, 'API rate limit exceeded', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }), 1],
  ])('wait as long as a rate limit asks: %j', async (reply, pause) => {
    expect(await attempt({ upload: [reply] })).toMatchObject({ level: 'info', pauses: [pause] });
  });

  test('do not wait for a distant reset', async () => {
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '99999999999' };
    const outcome = await attempt({ upload: [failure(403, 'API rate limit exceeded', headers)] });
    expect(outcome).toMatchObject({ level: 'notice', posts: 1, message: expect.stringContaining('again later') });
  });

  test.each([400, 404, 410, 413, 422])('never follow a %d', async (status) => {
    const outcome = await attempt({ upload: [failure(status, 'Refused')] });
    expect(outcome).toMatchObject({
      level: 'warning',
      posts: 1,
      message: expect.stringContaining(`${status}: Refused`),
    });
  });
});

test('a bad token is named', async () => {
  expect((await attempt({}, 'another')).message).toContain('`token` input');
});
