import { element, type BlockSyntax, type RichElement } from '../../api.js';

const FENCED = /^(?:---[ \t]*(\n[^]*?)??\n(?:---|\.\.\.)|(\+\+\+)[ \t]*(\n[^]*?)??\n\+\+\+)[ \t]*(?=\n|$)/;
/** Tells YAML from prose between two rules: it is blank, or has keys or comments. After a blank line, a key must come. */
const YAML = /^\s*$|^\n(?![ \t]*\n)[^]*[:#]|^\s*(#.*\n)*[\w-]+:(\s|$)/;

export const syntax: BlockSyntax = {
  starts: '-+',
  match(text, scan) {
    const [raw, yaml = '', isToml, toml = ''] = (scan.atDocumentStart && FENCED.exec(text)) || [];
    const fields = { format: isToml ? 'toml' : 'yaml', source: (yaml + toml).slice(1) };
    if (raw && YAML.test(yaml)) return { raw, read: () => element('front-matter', fields) };
  },
};

export function write({ format, source }: RichElement): string {
  const isToml = format === 'toml';
  const fence = isToml ? '+++' : '---';
  // Indented, a line that looks like the closing fence stays inside.
  const body = (source as string).replace(isToml ? /^\+{3}[ \t]*$/gm : /^(---|\.{3})[ \t]*$/gm, ' $&');
  return `${fence}\n${body && `${body}\n`}${fence}`;
}
