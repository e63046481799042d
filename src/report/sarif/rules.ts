import type { ReportingDescriptor } from 'sarif';
import type { HazardKind } from '../../verdicts/hazard.js';
import { HAZARD_HELP, REASON_HELP } from '../help.js';
import { capitalise } from '../wording.js';

const ASSERTION_HELP = [
  'A violated assertion comes with a schedule that was replayed and ends in the failure. Follow its steps to the ' +
    'one that should not have been possible.',
  'An unproved assertion was neither proved nor broken. Its message ends with one of the reasons below. To accept ' +
    'an assertion as it is, put the comment `threadproof-ignore: reason` on its line or above it.',
  ...Object.entries(REASON_HELP).map(([kind, { title, advice }]) => `\`${kind}\`: ${title}. ${advice}`),
].join('\n\n');

const FILE_HELP =
  'Nothing is known about the assertions in this file, so alerts that closed when this one opened were not fixed. ' +
  'Give threadproof the flags that the file is built with, through `compiler-flags` or `compile-commands`, and ' +
  'install or generate its headers first. If the file is for another platform, leave it out with `exclude`.';

/** An alert's identity includes its rule, so all verdicts share one and a change of verdict keeps the alert. */
export const ASSERTION_RULE: ReportingDescriptor = {
  id: 'threadproof/assertion',
  name: 'AssertionMayFail',
  shortDescription: { text: 'Assertion is violated or unproved' },
  fullDescription: { text: 'The assertion fails on some interleaving of the threads, or could not be proved on all.' },
  help: { text: ASSERTION_HELP, markdown: ASSERTION_HELP },
  defaultConfiguration: { level: 'error' },
  properties: { tags: ['correctness', 'concurrency'] },
};

export const FILE_RULE: ReportingDescriptor = {
  id: 'threadproof/not-analysed',
  name: 'FileNotAnalysed',
  shortDescription: { text: 'File could not be analysed' },
  fullDescription: { text: 'The file could not be preprocessed or parsed, so its assertions were not checked.' },
  help: { text: FILE_HELP, markdown: FILE_HELP },
  defaultConfiguration: { level: 'warning' },
  properties: { tags: ['configuration'] },
};

function hazardRule(kind: HazardKind): ReportingDescriptor {
  const { name, definition, advice } = HAZARD_HELP[kind];
  const help =
    `${definition} ${advice}\n\nAn alert comes with a schedule that was replayed, or else says which proof a change ` +
    'has cost. To accept it as it is, put the comment `threadproof-ignore: reason` on its line or above it.';
  return {
    id: `threadproof/${kind}`,
    name: name.split(' ').map(capitalise).join(''),
    shortDescription: { text: capitalise(name) },
    fullDescription: { text: definition },
    help: { text: help, markdown: help },
    defaultConfiguration: { level: 'warning' },
    properties: { tags: ['correctness', 'concurrency'] },
  };
}

export const HAZARD_RULES: Readonly<Record<HazardKind, ReportingDescriptor>> = {
  'data-race': hazardRule('data-race'),
  deadlock: hazardRule('deadlock'),
  'lock-misuse': hazardRule('lock-misuse'),
  'use-after-free': hazardRule('use-after-free'),
};

export const RULES: readonly ReportingDescriptor[] = [ASSERTION_RULE, FILE_RULE, ...Object.values(HAZARD_RULES)];
