import type { Report } from '../verify/result.js';
import { renderSarif } from './sarif.js';
import { renderText } from './text.js';

export type Format = 'text' | 'json' | 'sarif';

export interface RenderContext {
  /** The folder that the report's paths are relative to. */
  readonly cwd: string;
  readonly colour: boolean;
}

/** The result ends with a newline. */
export function render(report: Report, format: Format, { cwd, colour }: RenderContext): string {
  switch (format) {
    case 'text':
      return renderText(report, colour);
    case 'json':
      return `${JSON.stringify(report, undefined, 2)}\n`;
    case 'sarif':
      return renderSarif(report, { cwd }).text;
  }
}
