import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import type { Log } from 'sarif';
import { scratchFolder } from './scratch.js';

const tool: string = createRequire(import.meta.url)('@microsoft/sarif-multitool');
const schema = JSON.parse(readFileSync(join(dirname(tool), 'sarif-2.1.0.json'), 'utf8'));

const GITHUB_RULES = [
  'GH1001.ProvideRequiredLocationProperties',
  'GH1002.InlineThreadFlowLocations',
  'GH1003.ProvideRequiredRegionProperties',
  'GH1004.ReviewArraysThatExceedConfigurableDefaults',
  'GH1005.LocationsMustBeRelativeUrisOrFilePaths',
  'GH1006.ProvideCheckoutPath',
  'GH1007.ProvideFullyFormattedMessageStrings',
];

const CONFIGURATION = JSON.stringify({
  ...Object.fromEntries(GITHUB_RULES.map((rule) => [`${rule}.Options`, { RuleEnabled: 'Error' }])),
  // This rule would request every URL in the file.
  'SARIF2006.UrisShouldBeReachable.Options': { RuleEnabled: 'Disabled' },
});

/** What the schema, the standard's rules and GitHub's hold against the logs. The tool takes seconds to start. */
export function sarifErrors(...logs: Log[]) {
  // Microsoft's validator says nothing at all about some files that break the schema.
  const ajv = addFormats(new Ajv2020({ strict: false, unicodeRegExp: false }));
  if (!logs.every((log) => ajv.validate(schema, log))) return [`schema ${ajv.errorsText()}`];
  const flags = ['--config', 'rules.json', '--rule-kind', 'Sarif;Ghas', '--level', 'Error'];
  const [{ results = [], invocations = [] }] = multitool('validate', logs, flags).runs;
  if (!invocations[0]?.executionSuccessful) throw new Error(`The validator failed: ${JSON.stringify(invocations)}`);
  return results.map(({ ruleId, message }) => `${ruleId} ${message.id} ${message.arguments?.join(' ')}`);
}

/** The log with the line hashes that Microsoft's tool computes. Its URIs must be absolute. */
export function withReferenceHashes(log: Log) {
  return multitool('rewrite', [log], ['--insert', 'RollingHashPartialFingerprints']);
}

function multitool(verb: string, logs: Log[], flags: string[]): Log {
  // The package does this in an install script, and .npmrc turns those off.
  chmodSync(tool, 0o755);
  const inputs = Object.fromEntries(logs.map((log, index) => [`in-${index}.sarif`, JSON.stringify(log)]));
  const cwd = scratchFolder({ ...inputs, 'rules.json': CONFIGURATION });
  const env = { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1' };
  execFileSync(tool, [verb, ...Object.keys(inputs), '--output', 'out.sarif', ...flags], { cwd, env });
  return JSON.parse(readFileSync(join(cwd, 'out.sarif'), 'utf8').replace(/^\uFEFF/, ''));
}
