/** Builds the bundle into the folder given as the argument, or into dist/. Equal sources give equal bytes. */
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { type TransformOptions, transformSync } from 'esbuild';

type Ncc = (
  entry: string,
  options: object,
) => Promise<{ code: string; assets: Record<string, { source: string | Buffer }> }>;

const ENTRIES = ['action', 'cli', 'index', 'worker'];

/** A small run is mostly start-up. Less text is read sooner, and CommonJS spares a worker Node's module loader. */
const QUICK_STARTS: Readonly<Record<string, TransformOptions>> = {
  cli: { minify: true, format: 'esm' },
  worker: {
    minify: true,
    format: 'cjs',
    define: { 'import.meta.url': 'importMetaUrl' },
    banner: "'use strict';const importMetaUrl=require('node:url').pathToFileURL(__filename).href;",
  },
};

/** ncc breaks tree-sitter's loader and corrupts WebAssembly, so these go beside the bundle as they are. */
const COPIES: Readonly<Record<string, string>> = {
  'web-tree-sitter.cjs': 'web-tree-sitter/web-tree-sitter.cjs',
  'web-tree-sitter.wasm': 'web-tree-sitter/web-tree-sitter.wasm',
  'tree-sitter-c.wasm': 'tree-sitter-c/tree-sitter-c.wasm',
  'licenses/web-tree-sitter.txt': 'web-tree-sitter/LICENSE',
  'licenses/tree-sitter-c.txt': 'tree-sitter-c/LICENSE',
};

const require = createRequire(import.meta.url);
const root = dirname(import.meta.dirname);
const output = resolve(process.argv[2] ?? join(root, 'dist'));
// ncc numbers modules by their relative paths, so this name may depend on nothing but the output's own.
const compiled = join(root, 'build', basename(output));

function write(name: string, content: string | Buffer): void {
  mkdirSync(dirname(join(output, name)), { recursive: true });
  writeFileSync(join(output, name), content);
}

function compile(): void {
  const flags = ['--outDir', compiled, '--noCheck', '--declaration', '--stripInternal', '--newLine', 'lf'];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], { stdio: 'inherit' });
}

async function bundle(entry: string): Promise<void> {
  const ncc: Ncc = require('@vercel/ncc');
  const { code, assets } = await ncc(join(compiled, `${entry}.js`), {
    filename: `${entry}.js`,
    license: `licenses/${entry}.txt`,
    target: 'es2022',
    cache: false,
    quiet: true,
  });
  // ncc turns an import that it cannot resolve into an error at run time.
  if (code.includes('@@notfound')) throw new Error(`${entry}.js imports a module that does not exist`);
  const options = QUICK_STARTS[entry];
  write(`${entry}.${options?.format === 'cjs' ? 'cjs' : 'js'}`, options ? transformSync(code, options).code : code);
  for (const [name, { source }] of Object.entries(assets)) if (source.length > 0) write(name, source);
}

/** Copies a declaration file and those that it imports. */
function copyTypes(name: string, copied: Set<string>): void {
  if (copied.has(name)) return;
  copied.add(name);
  const text = readFileSync(join(compiled, name), 'utf8');
  write(join('types', name), text);
  for (const [, imported] of text.matchAll(/['"](\.\.?\/[^'"]+)\.js['"]/g)) {
    copyTypes(join(dirname(name), `${imported}.d.ts`), copied);
  }
}

process.chdir(root);
try {
  compile();
  if (process.argv[2] === undefined) rmSync(output, { recursive: true, force: true });
  for (const entry of ENTRIES) await bundle(entry);
  copyTypes('index.d.ts', new Set());
  mkdirSync(join(output, 'licenses'), { recursive: true });
  for (const [name, source] of Object.entries(COPIES)) copyFileSync(join('node_modules', source), join(output, name));
  chmodSync(join(output, 'cli.js'), 0o755);
} finally {
  rmSync(compiled, { recursive: true, force: true });
}
