import { describe, expect, it } from 'vitest';
import { WORK_TREE } from '../../src/change/base-tree.js';
import { CompileCommands, findCompileCommands } from '../../src/verify/sources/compile-commands.js';
import { spellFlags } from '../../src/verify/sources/flags.js';
import { Scope } from '../../src/verify/sources/scope.js';
import { type Files, TestProject } from '../support/project.js';

function open(project: TestProject) {
  const scope = new Scope({ cwd: project.root, paths: ['.'], exclude: [] });
  return new CompileCommands(findCompileCommands(scope, undefined), scope, WORK_TREE);
}

/** The configuration of a.c, with `~` for the project's folder. */
function read(entry: object, files: Files = {}, file = 'a.c') {
  const database = JSON.stringify([entry].flat().map((fields) => ({ file: 'a.c', ...fields })));
  const project = new TestProject({ 'a.c': '', 'compile_commands.json': database, ...files });
  const [configuration] = open(project).configurationsOf(project.path(file)) ?? [];
  const flags = spellFlags(configuration?.flags ?? [], (path) => path.replace(project.root, '~')).join(' ');
  return { ...configuration, flags };
}

describe("a build's flag", () => {
  const files = {
    'p.h': '',
    'flags.rsp': `-DA '-DB=x y'\n@more.rsp`,
    'more.rsp': '-fwrapv -DC=\\"z\\"',
    loop: '@loop',
  };

  it.each([
    ['cc -O2 -g -D A=1 -UB -Iinc -isystem s -std=c99 -m32 -Wall', '-O2 -DA=1 -UB -I ~/inc -isystem ~/s -std=c99 -m32'],
    ['cc -Wp,-DC,-MD,x.d -UC -MF -DX -o -DY -c a.c', '-UC -DC'],
    ['cc @flags.rsp -DD', '-DA -DB=x y -fwrapv -DC="z" -DD'],
    ['cc -Wp,@more.rsp', '-fwrapv -DC="z"'],
    ['cc --config more.rsp', '-fwrapv -DC="z"'],
    ['cc -Xclang -include-pch -Xclang p.h.pch -Xclang -include -Xclang p.h', '-include ~/p.h'],
    ['cc -include-pch p.h.gch', '-include ~/p.h'],
    ['cc -Xpreprocessor -DX -Xpreprocessor -U -Xpreprocessor Y -Xpreprocessor -fopenmp', '-DX -UY -fopenmp'],
    [
      'cc --include p.h --include=p.h --imacros p.h -includep.h',
      '-include ~/p.h -include ~/p.h -imacros ~/p.h -include ~/p.h',
    ],
    ['cc --define-macro A --define-macro=B=1 --undefine-macro=C --include-directory=i', '-DA -DB=1 -UC -I ~/i'],
    ['cc --std c99 --std=c11 --unsigned-char --machine-32', '-std=c99 -std=c11 -funsigned-char -m32'],
    ['cc -iprefix x/ -iwithprefix a -iwithprefixbefore b -I=/i', '-idirafter ~/x/a -I ~/x/b -I=/i'],
    ['cc -fopenmp=libomp -fsanitize=address,undefined -march=native', '-fopenmp -fsanitize=address -march=native'],
    ['cc -fexceptions -funwind-tables', '-fexceptions'],
    ['cc -target arm-none-eabi', '--target=arm-none-eabi'],
    ['ccache /opt/bin/aarch64-linux-gnu-gcc-12 -DA', '--target=aarch64-linux-gnu -DA'],
    ['musl-gcc -pipe -fno-strict-aliasing -flto=auto -x c -Wl,-z,now -lm --param a=1 -Xlinker -DX', ''],
    ['cc -I -fplugin=p.so -include -B', '-I ~/-fplugin=p.so -include ~/-B'],
  ])('is honoured or harmless in %s', (command, flags) => {
    expect(read({ command }, files)).toMatchObject({ flags, unknown: [], refusal: undefined });
  });

  it.each([
    ['cc -fplugin=./p.so -fpass-plugin=p.so', ['-fplugin=./p.so', '-fpass-plugin=p.so']],
    ['cc -B . -wrapper sh,-c --specs x -U@more', ['-B .', '-wrapper sh,-c', '-specs=x', '-U @more']],
    ['cc -Xclang -load -Xclang p.so -fnew-idea', ['-fnew-idea', '-load']],
    ['CPATH=x cc', ['CPATH']],
  ])('is left out and named in %s', (command, unknown) => {
    expect(read({ command })).toMatchObject({ flags: '', unknown });
  });

  it.each([
    ['cc -x c++', "'-x c++'"],
    ['g++ -c a.c', "'g++'"],
    ['clang-cl /DX', "'cl'"],
    ['cc -fopenacc', '-fopenacc'],
    ['cc -fexec-charset=IBM1047', 'IBM1047'],
    ['cc -include-pch other.pch', 'other.pch'],
    ['cc @missing', "response file 'missing'"],
    ['cc @loop', "response file 'loop'"],
    ['cc @.git/config', "response file '.git/config'"],
    ['cc @outside', "response file 'outside'"],
  ])('refuses the file in %s', (command, cause) => {
    const outside = { link: new TestProject({ flags: '-private' }).path('flags') };
    const configuration = read({ command }, { ...files, outside, '.git/config': '-private' });
    expect(configuration).toMatchObject({ refusal: expect.stringContaining(cause), unknown: [] });
  });
});

describe('a database', () => {
  it('is found in a build folder, in UTF-16, and its quoting is undone without expansion', () => {
    const command = `cc -DA=\\"x\\" "-DB=a b" -DC='$(id)' -DD=$HOME -DE=f(1)*2 "-DF=$HOME" -c ../a.c`;
    const text = JSON.stringify([{ directory: '.', file: '../a.c', command }]);
    const project = new TestProject({
      'a.c': '',
      'build/compile_commands.json': Buffer.from(`\ufeff${text}`, 'utf16le'),
    });
    const commands = open(project);
    const [{ flags }] = commands.configurationsOf(project.path('a.c')) ?? [];
    expect(flags.map(({ name }) => name).join('|')).toBe('-DA="x"|-DB=a b|-DC=$(id)|-DD=$HOME|-DE=f(1)*2|-DF=$HOME');
    expect(commands.borrowedConfiguration(project.path('new/b.c')).flags).toEqual(flags);
  });

  it.each([
    ['[\n{]', 'is not valid JSON'],
    ['{}', 'is not a list'],
    ['[{"file": 1}]', 'in entry 1'],
  ])('is refused if it holds %j', (text, message) => {
    expect(() => open(new TestProject({ 'compile_commands.json': text }))).toThrow(message);
  });

  it.each([
    [
      'a mount',
      '/mount/build',
      '/mount/src/a.c',
      '-I/mount/inc -I. -I/usr/include',
      '-I ~/inc -I ~/build -I /usr/include',
    ],
    ['relative paths', '/mount/build', '../src/a.c', '-I../inc', '-I ~/inc'],
    ['a build folder of its own', '/out', '/mount/src/a.c', '-I/out/gen -I/mount/inc', '-I ~/gen -I ~/inc'],
    ['the root', '/', '/src/a.c', '-I/inc -I/usr/include', '-I ~/inc -I /usr/include'],
  ])('that was made under %s is mapped onto the checkout', (_, directory, file, given, flags) => {
    const entry = { directory, file, command: `cc ${given}` };
    expect(read(entry, { 'src/a.c': '', 'inc/a.h': '' }, 'src/a.c').flags).toBe(flags);
  });

  it('is mapped even if the other checkout still exists', () => {
    const other = new TestProject({ 'a.c': '', 'inc/a.h': '' });
    expect(read({ directory: other.root, command: 'cc -Iinc' }).flags).toBe('-I ~/inc');
  });

  it("is not mapped for the sake of a dependency's file of the same name", () => {
    const entries = [
      { file: 'b.c', command: 'cc' },
      { file: '/dependency/a.c', command: 'cc -DTHEIRS' },
    ];
    expect(read(entries, { 'b.c': '' }).flags).toBe('');
  });
});
