/** An option of gcc or clang in its usual spelling, with the value that may stand in a word of its own. */
export interface Argument {
  readonly name: string;
  readonly value?: string;
}

const LONG_NAMES: Readonly<Record<string, string>> = {
  '--define-macro': '-D',
  '--undefine-macro': '-U',
  '--assert': '-A',
  '--include': '-include',
  '--imacros': '-imacros',
  '--include-directory': '-I',
  '--include-directory-after': '-idirafter',
  '--include-prefix': '-iprefix',
  '--include-with-prefix': '-iwithprefix',
  '--include-with-prefix-after': '-iwithprefix',
  '--include-with-prefix-before': '-iwithprefixbefore',
  '--include-barrier': '-I-',
  '--no-standard-includes': '-nostdinc',
  '--language': '-x',
  '--output': '-o',
  '--std': '-std=',
  '--machine': '-m',
  '--optimize': '-O',
  '--ansi': '-ansi',
  '--trigraphs': '-trigraphs',
  '--traditional-cpp': '-traditional-cpp',
  '--specs': '-specs=',
  '--sysroot': '--sysroot',
  '--config': '--config',
  '--target': '--target=',
  '-target': '--target=',
  '-triple': '--target=',
  '-specs': '-specs=',
};

/** Those whose value may be joined to the name. Of two with a common start, the longer comes first. */
const JOINABLE =
  /^-(?:include-pch|include|imacros|iquote|isystem|idirafter|isysroot|iprefix|iwithprefixbefore|iwithprefix|[DUIo])/;
const TAKES_VALUE =
  /^-(?:[AxmBFLlTuze]|M[FTQJ]|X\w+|std=|specs=|wrapper|mllvm|arch|framework|imultilib|ivfsoverlay|dump(?:base|dir|base-ext)|-(?:target=|sysroot|config|param|serialize-diagnostics))$/;

/** Spells each option in one way. Words that are no option, such as the source's name, stay as they are. */
export function readArguments(words: readonly string[]): Argument[] {
  const result: Argument[] = [];
  for (let next = 0; next < words.length; ) {
    const word = words[next++];
    const [, head = word, joined] = /^(--[\w-]+)=(.*)$/s.exec(word) ?? [];
    const name = Object.hasOwn(LONG_NAMES, head) ? LONG_NAMES[head] : word;
    const prefix = name === '-I-' ? undefined : JOINABLE.exec(name)?.[0];
    if (name !== word && joined !== undefined) result.push({ name, value: joined });
    else if (prefix === name || TAKES_VALUE.test(name)) result.push({ name, value: words[next++] ?? '' });
    else if (prefix) result.push({ name: prefix, value: name.slice(prefix.length) });
    else result.push({ name: name.replace(/^--machine-/, '-m') });
  }
  return result;
}

/**
 * Takes out what `-Wp,`, `-Xpreprocessor` and `-Xclang` hand on to the compiler proper, which gets it after the
 * driver's own options: so `-Wp,-DX` wins over a later `-UX`.
 */
export function splitForwarded(all: readonly Argument[]): { own: Argument[]; forwarded: string[] } {
  const own: Argument[] = [];
  const toPreprocessor: string[] = [];
  const toClang: string[] = [];
  for (const argument of all) {
    const { name, value = '' } = argument;
    if (name.startsWith('-Wp,')) toPreprocessor.push(...name.split(',').slice(1));
    else if (name === '-Xpreprocessor') toPreprocessor.push(value);
    else if (name === '-Xclang') toClang.push(value);
    else if (name.startsWith('-Xclang=')) toClang.push(name.slice('-Xclang='.length));
    else own.push(argument);
  }
  return { own, forwarded: [...toPreprocessor, ...toClang] };
}
