import { setTimeout } from 'node:timers/promises';
import { setOutput } from '@actions/core';
import { context } from '@actions/github';
import { type Headline, headlineOf } from '../report/headline.js';
import { renderMarkdown } from '../report/markdown.js';
import { prose } from '../report/markup.js';
import { render } from '../report/render.js';
import { encodePath, openRepository } from '../report/repository.js';
import { renderSarif } from '../report/sarif.js';
import { countVerdicts } from '../report/tally.js';
import { printable } from '../report/wording.js';
import { exitStatus } from '../verify/gate.js';
import { UsageError } from '../verify/options/usage-error.js';
import type { Report } from '../verify/result.js';
import { verify } from '../verify/verify.js';
import { chooseAnnotations } from './annotations.js';
import { readEvent } from './event.js';
import { Checkout } from './git/checkout.js';
import { type Inputs, readInputs } from './inputs.js';
import { annotate, log, progressLogger } from './log.js';
import { Api } from './rest/api.js';
import { categoryOf, chooseDestination, selectResults } from './rest/destination.js';
import type { Sleep } from './rest/retry.js';
import { type UploadOutcome, upload } from './rest/upload.js';
import { appendSummary, temporaryFile, workspaceFolder, writeResultFile } from './runner.js';
import { SavedCache } from './saved-cache.js';
import { chooseScope, type RunScope, type RunSetting } from './scope.js';
import { redact, takeToken } from './token.js';

const sleep: Sleep = (seconds) => setTimeout(seconds * 1000);

/** Runs the action and returns its exit status. */
export async function runAction(): Promise<number> {
  const runtimeToken = process.env.ACTIONS_RUNTIME_TOKEN;
  const token = takeToken(process.env);
  try {
    return await run(token, runtimeToken);
  } catch (error) {
    const message = error instanceof UsageError ? error.message : `Internal error: ${(error as Error).stack ?? error}`;
    tell('error', redact(message, token));
    return 2;
  }
}

async function run(token: string | undefined, runtimeToken: string | undefined): Promise<number> {
  const workspace = workspaceFolder();
  const inputs = readInputs(workspace);
  const { options } = inputs;
  const checkout = new Checkout(options.cwd, context.serverUrl, token);
  checkout.trustWithin(workspace);
  const situation = { event: readEvent(context), checkout, head: checkout.head(), api: connect(token) };
  const scope = await chooseScope(inputs, situation);

  const savedCache = SavedCache.open(inputs, runtimeToken);
  await savedCache?.restore(scope, situation);

  const request = {
    ...options,
    base: scope.base,
    baseIsMergeBase: true,
    cache: savedCache?.folder ?? options.cache,
    onProgress: progressLogger(),
    onWarning: log,
  };
  const report = redact(await verify(request), token);
  const status = exitStatus(report, options.failOn, options.hazards);
  const obstacle = scope.obstacle && redact(scope.obstacle, token);
  const shortfall =
    obstacle && `The change was not compared with its base. ${obstacle} Instead every assertion was checked.`;
  present(report, headlineOf(report, options, status !== 0, shortfall), inputs, situation);

  const sarif = writeSarif(report, inputs);
  if (inputs.upload) {
    const { level, message, id } = redact(await publish(report, sarif, scope, situation), token);
    tell(level, message);
    if (id) setOutput('sarif-id', id);
  }
  await savedCache?.save(scope, situation);
  return status;
}

function connect(token: string | undefined): Api | undefined {
  if (!token || !(process.env.GITHUB_REPOSITORY || context.payload.repository)) return undefined;
  return new Api({ apiUrl: context.apiUrl, token, repository: context.repo, sleep });
}

/** Code scanning hides an alert on an unchanged line from a pull request, so these are what carry the verdict. */
function present(report: Report, headline: Headline, inputs: Inputs, { head }: RunSetting): void {
  const policy = inputs.options;
  const { cwd } = policy;
  if (inputs.output) writeResultFile(inputs.output, render(report, inputs.format, { cwd, colour: false, policy }));
  log(render(report, inputs.output ? 'text' : inputs.format, { cwd, colour: false, policy }));

  const repository = openRepository(cwd);
  for (const annotation of chooseAnnotations(report, policy, repository)) annotate(annotation);
  const { sentence, tone } = headline;
  if (tone !== 'fine')
    annotate({ level: tone === 'failed' ? 'error' : 'warning', title: 'threadproof', message: printable(sentence) });

  const linkTo = (file: string, line: number | undefined): string | undefined => {
    const path = repository.pathOf(file);
    const name = process.env.GITHUB_REPOSITORY;
    if (!path || !name || !head) return undefined;
    return `${context.serverUrl}/${name}/blob/${head.id}/${encodePath(path)}${line ? `#L${line}` : ''}`;
  };
  appendSummary(renderMarkdown(report, { headline, policy, linkTo }));
  for (const [name, count] of Object.entries(countVerdicts(report.assertions))) setOutput(name, count);
}

function writeSarif(report: Report, { options, category, uploadUnproved, sarifFile }: Inputs): string {
  const { text, warning } = renderSarif(selectResults(report, uploadUnproved), {
    cwd: options.cwd,
    policy: options,
    category: categoryOf(category, options.shard),
  });
  const path = sarifFile ?? temporaryFile('threadproof.sarif');
  writeResultFile(path, text);
  setOutput('sarif-file', path);
  if (warning) tell('warning', warning);
  return text;
}

async function publish(report: Report, sarif: string, scope: RunScope, situation: RunSetting): Promise<UploadOutcome> {
  if (!situation.head)
    return { level: 'notice', message: `Nothing was uploaded. ${situation.checkout.describeFault()}` };
  const destination = chooseDestination(report, situation.event, situation.head, scope.eventBase);
  if ('refusal' in destination) return { level: 'info', message: `Nothing was uploaded: ${destination.refusal}.` };
  if (!situation.api) {
    return { level: 'notice', message: 'Nothing was uploaded: there is no token. Set `token`, or `upload: false`.' };
  }
  return upload(situation.api, sarif, destination, sleep);
}

/** A word about the run itself, in both the log and the summary. */
function tell(level: UploadOutcome['level'] | 'error', message: string): void {
  if (level === 'info') log(message);
  else annotate({ level, title: 'threadproof', message });
  appendSummary(`**${level === 'error' ? 'threadproof could not run' : 'Note'}:** ${prose(message)}\n\n`);
}
