import {
  blockAt,
  insertMarkdown,
  insertPlainText,
  insertWritten,
  isEmptyParagraph,
  longestRun,
  styleOf,
  type RichEditor,
} from '../../api.js';

/** Where VS Code's name for a language is not the one that fences use. */
const LANGUAGES = new Map([
  ['javascriptreact', 'jsx'],
  ['typescriptreact', 'tsx'],
  ['shellscript', 'bash'],
  ['dockercompose', 'yaml'],
  ['jsonc', 'json'],
]);
const PROSE = /^(markdown|mdx|plaintext)$/;

function modeIn(details: string): string | undefined {
  try {
    const { mode } = JSON.parse(details) as { mode?: unknown };
    return typeof mode === 'string' && /^[\w+#.-]+$/.test(mode) ? mode : '';
  } catch {
    return undefined;
  }
}

/** The language of what a code editor copied: empty if it is not known, `undefined` if this is not code. */
export function languageOf(details: string, body: Element): string | undefined {
  // Only Chromium hands on VS Code's details. Elsewhere its HTML shows what it is: lines in one monospaced box.
  const box = body.children.length === 1 && body.firstElementChild!;
  const style = box && box.matches('div') ? styleOf(box) : {};
  const looksLikeCode = style['white-space'] === 'pre' && /mono|consol|courier|menlo/i.test(style['font-family'] ?? '');
  return modeIn(details) ?? (looksLikeCode ? '' : undefined);
}

function withoutCommonIndent(lines: string[]): string[] {
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(indent));
}

/** Code becomes a fence, unless it is a few words that go into running text. */
export function insertCode(editor: RichEditor, text: string, language: string): void {
  if (PROSE.test(language)) return insertMarkdown(editor, text);
  const isInline = !/[\r\n]/.test(text) && !isEmptyParagraph(blockAt(editor)![0]);
  if (isInline || !text.trim()) return insertPlainText(editor, text);
  const code = withoutCommonIndent(text.trimEnd().split(/\r\n?|\n/)).join('\n');
  const fence = '`'.repeat(Math.max(3, longestRun(code, /`+/g) + 1));
  insertWritten(editor, editor.markdown.parse(`${fence}${LANGUAGES.get(language) ?? language}\n${code}\n${fence}`));
}
