import { dirname, join } from 'node:path';
import { quote } from 'shell-quote';
import { isInside } from '../../change/paths.js';
import type { BuildStep, Problem } from '../result.js';
import { ancestorsOf, readText, relativePath, statusOf } from '../sources/files.js';
import type { Project } from '../sources/project.js';

/** The top of a build, for writing its commands. */
interface BuildRoot {
  /** From the working folder, and quoted for a shell. */
  readonly path: string;
  /** The text of the file by which the build was recognised, and of its namesakes in the subfolders. */
  readonly script: string;
  /** Where CMake or Meson should put the database, so that it is found with no option. */
  readonly output: string;
  has(name: string): boolean;
}

interface Recipe {
  readonly system: BuildStep['system'];
  readonly scripts: readonly string[];
  /** Shows in the script that the sources mean something else without the build's flags. */
  readonly configures: RegExp;
  /** What writes a compilation database, and the generated headers. */
  prepare(root: BuildRoot): string[];
  /** What writes the generated headers, once the database is in `output`. */
  build(output: string): string;
}

const INSTALL_BEAR = 'sudo apt-get update && sudo apt-get install -y bear';
const BOOTSTRAP_SCRIPTS = ['autogen.sh', 'bootstrap.sh', 'bootstrap', 'buildconf'];

const make = (folder: string): string => (folder === '.' ? 'make' : `make -C ${folder}`);

/** In order of preference: the first two write a database without compiling anything. */
const RECIPES: readonly Recipe[] = [
  {
    system: 'CMake',
    scripts: ['CMakeLists.txt'],
    configures: /_definitions|configure_file|\s-D\w/i,
    prepare: ({ path, script, output }) => [
      `cmake ${path === '.' ? '' : `-S ${path} `}-B ${output} -DCMAKE_EXPORT_COMPILE_COMMANDS=ON`,
      ...(/add_custom_command\s*\(\s*OUTPUT[^)]*\.[ch]\b/i.test(script) ? [`cmake --build ${output}`] : []),
    ],
    build: (output) => `cmake --build ${output}`,
  },
  {
    system: 'Meson',
    scripts: ['meson.build'],
    configures: /configure_file|'-D\w/,
    prepare: ({ path, script, output }) => [
      'sudo apt-get update && sudo apt-get install -y meson',
      `meson setup ${output}${path === '.' ? '' : ` ${path}`}`,
      ...(/custom_target|vcs_tag/.test(script) ? [`meson compile -C ${output}`] : []),
    ],
    build: (output) => `meson compile -C ${output}`,
  },
  {
    system: 'autotools',
    scripts: ['configure.ac', 'configure.in', 'configure'],
    configures: /./,
    prepare({ path, has }) {
      const bootstrap = BOOTSTRAP_SCRIPTS.find(has);
      const steps = [...(has('configure') ? [] : [bootstrap ? `./${bootstrap}` : 'autoreconf -i']), './configure'];
      const configure = path === '.' ? steps : [`(cd ${path} && ${steps.join(' && ')})`];
      // bear sees only what make compiles, which in a tree that is built already is nothing.
      const clean = has('config.status') ? [`${make(path)} clean`] : [];
      return [INSTALL_BEAR, ...configure, ...clean, `bear -- ${make(path)}`];
    },
    build: make,
  },
  {
    system: 'Make',
    scripts: ['GNUmakefile', 'makefile', 'Makefile'],
    configures: /[\s=]-D\w/,
    prepare: ({ path }) => [INSTALL_BEAR, `bear -- ${make(path)}`],
    build: make,
  },
];

/** The step that this repository needs before it is read as it is built. It is only ever printed. */
export function buildStepFor(project: Project, problems: readonly Problem[]): BuildStep | undefined {
  const { scope, commands, userFlags } = project;
  const shown = (path: string): string => quote([relativePath(scope.cwd, path).replace(/^-/, './-') || '.']);
  const [start] = scope.folders;
  const folders = [start, ...ancestorsOf(start)].filter((folder) => isInside(scope.roots[0], folder)).reverse();
  for (const folder of folders) {
    const has = (name: string): boolean => statusOf(join(folder, name))?.isFile() ?? false;
    const recipe = RECIPES.find(({ scripts }) => scripts.some(has));
    if (!recipe) continue;
    const { system } = recipe;
    if (commands.path !== undefined && project.isCovered) {
      const lacksHeader = problems.some(({ message }) => message.includes('cannot find the header'));
      return lacksHeader ? { system, commands: [recipe.build(shown(dirname(commands.path)))] } : undefined;
    }
    const scripts = project.index.named(recipe.scripts.find(has) as string).filter((path) => isInside(folder, path));
    const script = scripts.map((path) => readText(path) ?? '').join('\n');
    if (problems.length === 0 && (userFlags.length > 0 || !recipe.configures.test(script))) return undefined;
    return { system, commands: recipe.prepare({ path: shown(folder), script, output: outputFolder(scope.cwd), has }) };
  }
  return undefined;
}

/** Some projects keep their own files in `build`. */
function outputFolder(cwd: string): string {
  const isTaken =
    statusOf(join(cwd, 'build')) &&
    !['CMakeCache.txt', 'meson-info'].some((name) => statusOf(join(cwd, 'build', name)));
  return isTaken ? '_build' : 'build';
}
