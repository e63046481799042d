import type { Report } from '../verify/result.js';
import { renderSarif } from './sarif.js';
import { DEFAULT_POLICY, type Policy } from './severity.js';
import { renderText } from './text.js';

export type Format = 'text' | 'json' | 'sarif';

export interface RenderContext {
  /** The folder that the report's paths are relative to. */
  readonly cwd: string;
  readonly colour: boolean;
  readonly policy?: Policy;
}

/** The result ends with a newline. */
export function render(
  report: Report,
  format: Format,
  { cwd, colour, policy = DEFAULT_POLICY }: RenderContext,
): string {
  switch (format) {
    case 'text':
      return renderText(report, policy, colour);
    case 'json':
      return `${JSON.stringify(report, undefined, 2)}\n`;
    case 'sarif':
      return renderSarif(report, { cwd, policy }).text;
  }
}
