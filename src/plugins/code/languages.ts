/** What the picker offers: the name in a fence, the name for people, and other names in use. Any other may be typed. */
export const LANGUAGES: readonly (readonly [name: string, title: string, aliases?: string])[] = [
  ['bash', 'Bash', 'sh zsh'],
  ['c', 'C', 'h'],
  ['csharp', 'C#', 'cs c#'],
  ['cpp', 'C++', 'c++ cc'],
  ['css', 'CSS'],
  ['dart', 'Dart'],
  ['diff', 'Diff', 'patch'],
  ['dockerfile', 'Dockerfile', 'docker'],
  ['elixir', 'Elixir', 'ex'],
  ['go', 'Go', 'golang'],
  ['graphql', 'GraphQL', 'gql'],
  ['haskell', 'Haskell', 'hs'],
  ['html', 'HTML'],
  ['http', 'HTTP'],
  ['ini', 'INI'],
  ['java', 'Java'],
  ['javascript', 'JavaScript', 'js mjs cjs'],
  ['json', 'JSON', 'jsonc'],
  ['jsx', 'JSX'],
  ['kotlin', 'Kotlin', 'kt'],
  ['latex', 'LaTeX', 'tex'],
  ['less', 'Less'],
  ['lua', 'Lua'],
  ['makefile', 'Makefile', 'make'],
  ['markdown', 'Markdown', 'md'],
  ['mermaid', 'Mermaid'],
  ['nginx', 'nginx'],
  ['objectivec', 'Objective-C', 'objc'],
  ['perl', 'Perl', 'pl'],
  ['php', 'PHP'],
  ['powershell', 'PowerShell', 'ps1 pwsh'],
  ['python', 'Python', 'py'],
  ['r', 'R'],
  ['ruby', 'Ruby', 'rb'],
  ['rust', 'Rust', 'rs'],
  ['scala', 'Scala'],
  ['scss', 'SCSS'],
  ['shell', 'Shell', 'console'],
  ['sql', 'SQL'],
  ['swift', 'Swift'],
  ['toml', 'TOML'],
  ['tsx', 'TSX'],
  ['typescript', 'TypeScript', 'ts'],
  ['xml', 'XML', 'svg'],
  ['yaml', 'YAML', 'yml'],
];

/** Parts the first word of an info string into the language and what is stuck to it, as in `js{1,3}` or `rust,ignore`. */
export function splitLanguage(word: unknown): [name: string, suffix: string] {
  const [, name, suffix] = /^(.[^{:,]*)?([^]*)$/.exec(String(word ?? ''))!;
  return [name ?? '', suffix];
}

export const namesOf = ([name, , aliases]: (typeof LANGUAGES)[0]): string[] => [name, ...(aliases?.split(' ') ?? [])];

export const titleOf = (name: string): string =>
  LANGUAGES.find((language) => namesOf(language).includes(name.toLowerCase()))?.[1] ?? name;
