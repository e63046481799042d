import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import type { Endpoints } from '@octokit/types';
import type { Log } from 'sarif';

type Upload = Endpoints['POST /repos/{owner}/{repo}/code-scanning/sarifs'];
type Status = Endpoints['GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}'];
type Comparison = Endpoints['GET /repos/{owner}/{repo}/compare/{basehead}']['response']['data'];

interface Failure {
  readonly status: number;
  readonly data: { readonly message: string };
  readonly headers?: Record<string, string>;
}

type Reply<Success> = Success | Failure | 'drop';
type UploadReply = Reply<Pick<Upload['response'], 'status' | 'data'>>;
type StatusReply = Reply<Pick<Status['response'], 'status' | 'data'>>;
type CompareReply = Reply<{ status: 200; data: { merge_base_commit: Pick<Comparison['merge_base_commit'], 'sha'> } }>;

/** Replies are used in order. After the last, uploads succeed and comparisons are not found. */
export interface Script {
  readonly upload?: readonly UploadReply[];
  readonly status?: readonly StatusReply[];
  readonly compare?: readonly CompareReply[];
  /** GitHub Enterprise Server has its API under `/api/v3`. */
  readonly prefix?: string;
}

export interface StandIn {
  readonly serverUrl: string;
  readonly apiUrl: string;
  /** The method and path of each request. */
  readonly requests: readonly string[];
  /** Those that were accepted. */
  readonly uploads: readonly { readonly ref: string; readonly commit: string; readonly sarif: Log }[];
  close(): void;
}

export const TOKEN = 'made-up-token-for-tests';
export const SARIF_ID = 'sarif-1';

export function failure(status: number, message: string, headers?: Record<string, string>): Failure {
  return { status, data: { message }, headers };
}

export function processing(status: Status['response']['data']['processing_status'], errors?: string[]): StatusReply {
  return { status: 200, data: { processing_status: status, errors } };
}

/** Plays GitHub's API for the repository `owner/project`, on loopback. */
export async function startStandIn(script: Script = {}): Promise<StandIn> {
  const { prefix = '' } = script;
  const queues = {
    upload: [...(script.upload ?? [])],
    status: [...(script.status ?? [])],
    compare: [...(script.compare ?? [])],
  };
  const requests: string[] = [];
  const uploads: StandIn['uploads'][number][] = [];

  const receive = ({ ref, commit_sha: commit, sarif }: Upload['parameters']): UploadReply => {
    if (!/^refs\/(heads|tags|pull)\/./.test(ref) || !/^[0-9a-f]{40}$/.test(commit)) return failure(422, 'Invalid');
    const reply = queues.upload.shift() ?? { status: 202, data: { id: SARIF_ID } };
    if (reply !== 'drop' && reply.status === 202) {
      uploads.push({ ref, commit, sarif: JSON.parse(gunzipSync(Buffer.from(sarif, 'base64')).toString()) });
    }
    return reply;
  };

  const server = createServer(async (request, response) => {
    const line = `${request.method} ${request.url}`;
    requests.push(line);
    const body = request.method === 'POST' ? await json(request) : undefined;
    const route = line.replace(` ${prefix}/repos/owner/project/`, ' ');
    let reply: UploadReply | StatusReply | CompareReply = failure(404, 'Not Found');
    if (request.headers.authorization !== `token ${TOKEN}`) reply = failure(401, 'Bad credentials');
    else if (route === 'POST code-scanning/sarifs') reply = receive(body as Upload['parameters']);
    else if (route === `GET code-scanning/sarifs/${SARIF_ID}`) reply = queues.status.shift() ?? processing('complete');
    else if (route.startsWith('GET compare/')) reply = queues.compare.shift() ?? reply;

    if (reply === 'drop') return void request.socket.destroy();
    response.writeHead(reply.status, { 'content-type': 'application/json', ...('headers' in reply && reply.headers) });
    response.end(JSON.stringify(reply.data));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const serverUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    serverUrl,
    apiUrl: serverUrl + prefix,
    requests,
    uploads,
    close: () => server.close().closeAllConnections(),
  };
}
