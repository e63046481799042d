import { gzipSync } from 'node:zlib';
import { getOctokit } from '@actions/github';
import type { Endpoints } from '@octokit/types';
import { commitId } from '../event.js';
import type { Destination } from './destination.js';
import { isRequestError, type Sleep, withRetries } from './retry.js';

const UPLOAD = 'POST /repos/{owner}/{repo}/code-scanning/sarifs';
const STATUS = 'GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}';
const COMPARE = 'GET /repos/{owner}/{repo}/compare/{basehead}';

const REQUEST_TIMEOUT_MILLISECONDS = 60_000;

export type Processing = Endpoints[typeof STATUS]['response']['data'];

export interface Connection {
  readonly apiUrl: string;
  readonly token: string;
  readonly repository: { readonly owner: string; readonly repo: string };
  readonly sleep: Sleep;
}

/** The three requests that the action makes. A failure that retries do not cure rejects with a `RequestError`. */
export class Api {
  private readonly octokit: ReturnType<typeof getOctokit>;

  constructor(private readonly connection: Connection) {
    this.octokit = getOctokit(connection.token, { baseUrl: connection.apiUrl, userAgent: 'threadproof' });
    // Octokit has no time limit of its own, and each attempt needs a new one.
    this.octokit.hook.before('request', (options) => {
      options.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MILLISECONDS);
    });
  }

  /** Returns the id to ask about. */
  async uploadSarif(sarif: string, { ref, commit }: Destination): Promise<string | undefined> {
    const parameters: Endpoints[typeof UPLOAD]['parameters'] = {
      ...this.connection.repository,
      ref,
      commit_sha: commit,
      sarif: gzipSync(sarif).toString('base64'),
    };
    return (await this.send(() => this.octokit.request(UPLOAD, parameters))).data.id;
  }

  async processing(id: string): Promise<Processing> {
    const parameters: Endpoints[typeof STATUS]['parameters'] = { ...this.connection.repository, sarif_id: id };
    try {
      return (await this.send(() => this.octokit.request(STATUS, parameters))).data;
    } catch (error) {
      // An upload that was accepted a moment ago may not be known yet.
      if (isRequestError(error) && error.status === 404) return { processing_status: 'pending' };
      throw error;
    }
  }

  /** Undefined if GitHub cannot say, since git has a slower way to find out. */
  async mergeBase(base: string, head: string): Promise<string | undefined> {
    const parameters: Endpoints[typeof COMPARE]['parameters'] = {
      ...this.connection.repository,
      basehead: `${base}...${head}`,
      per_page: 1,
    };
    try {
      return commitId((await this.send(() => this.octokit.request(COMPARE, parameters))).data.merge_base_commit?.sha);
    } catch (error) {
      if (isRequestError(error)) return undefined;
      throw error;
    }
  }

  private send<Reply>(request: () => Promise<Reply>): Promise<Reply> {
    return withRetries(request, this.connection.sleep);
  }
}
