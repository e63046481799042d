import type { RequestError } from '@octokit/request-error';

export type Sleep = (seconds: number) => Promise<void>;

const BACKOFF_SECONDS = [1, 2, 4, 8];
/** GitHub asks for a minute's pause when a rate limit names no time. A longer one is not worth a runner. */
const RATE_LIMIT_SECONDS = 60;

/** Repeats a request after a server error, a rate limit or a dropped connection, which Octokit reports as a 500. */
export async function withRetries<Reply>(request: () => Promise<Reply>, sleep: Sleep): Promise<Reply> {
  for (const backoff of BACKOFF_SECONDS) {
    try {
      return await request();
    } catch (error) {
      const pause = isRequestError(error) ? pauseAfter(error) : undefined;
      if (pause === undefined || pause > RATE_LIMIT_SECONDS) throw error;
      await sleep(Math.max(pause, backoff));
    }
  }
  return request();
}

/** By name, because Octokit may hold another copy of the class. */
export function isRequestError(error: unknown): error is RequestError {
  return error instanceof Error && error.name === 'HttpError';
}

export function isRateLimit({ status, message, response }: RequestError): boolean {
  if (status !== 403) return status === 429;
  const headers = response?.headers ?? {};
  return /rate limit/i.test(message) || 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0';
}

/** The seconds that GitHub asks for, or undefined if the same request would fail again. */
function pauseAfter(error: RequestError): number | undefined {
  const limited = isRateLimit(error);
  if (!limited && error.status < 500) return undefined;
  const headers = error.response?.headers ?? {};
  const retryAfter = Number(headers['retry-after']);
  if (Number.isFinite(retryAfter)) return retryAfter;
  if (!limited) return 0;
  const reset = headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) : Number.NaN;
  return Number.isFinite(reset) ? reset - Date.now() / 1000 : RATE_LIMIT_SECONDS;
}
