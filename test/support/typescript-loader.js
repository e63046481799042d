/** Node's module hooks for running the tests and the source as they are. tsx would slow every closure by naming it. */
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';

const hasExtension = (url, extension) => url !== undefined && new URL(url).pathname.endsWith(extension);

export function resolve(specifier, context, next) {
  if (specifier.startsWith('.') && hasExtension(context.parentURL, '.ts')) {
    const source = new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
    if (existsSync(source)) return { url: source.href, shortCircuit: true };
  }
  return next(specifier, context);
}

export async function load(url, context, next) {
  // @actions/workflow-parser imports JSON without saying so.
  if (hasExtension(url, '.json')) return next(url, { ...context, importAttributes: { type: 'json' } });
  if (!hasExtension(url, '.ts')) return next(url, context);
  const sourcefile = fileURLToPath(url);
  const options = { loader: 'ts', target: 'es2023', sourcefile, sourcemap: 'inline', sourcesContent: false };
  const { code } = await transform(readFileSync(sourcefile), options);
  return { format: 'module', source: code, shortCircuit: true };
}
