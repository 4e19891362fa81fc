// Writes docs/api.md from the manifest, the plugins' declared commands, and the JSDoc of `Blocks`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { defaultPlugins } from '../src/headless.js';

export const PAGE = 'docs/api.md';

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) => `| ${cells.map((cell = '') => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n');
const commentOf = (node) => ts.getTextOfJSDocComment(node.jsDoc?.at(-1).comment);
const typeOf = ({ type }) => code(type?.text.replace(' | undefined', ''));

/** The members of each class or interface of this name in the editor's source. */
function membersOf(name) {
  const files = readdirSync('src', { recursive: true }).filter((file) => /^(core|plugins).*\.ts$/.test(file));
  return files.flatMap((file) => {
    const found = [];
    const visit = (node) =>
      void (node.members && node.name?.text === name ? found.push(...node.members) : node.forEachChild(visit));
    const text = readFileSync(`src/${file}`, 'utf8');
    if (text.includes(` ${name} {`)) visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
    return found;
  });
}

function commandRows() {
  const declared = new Map(membersOf('Commands').map((member) => [member.name.text, member]));
  return defaultPlugins.flatMap(({ name: plugin, commands = {}, keys = {}, items = [] }) =>
    Object.entries(commands).map(([name, { feature = plugin }]) => {
      const member = declared.get(name);
      if (!member) throw new Error(`The command ${name} is missing from the interface Commands.`);
      const label = items.find((item) => item.command === name && item.options === undefined)?.label;
      const chords = Object.keys(keys).filter((key) => keys[key] === name && /^[A-Z]/.test(key));
      const options = member.type.getText().replace(/^void$/, '');
      return [code(name), code(options), commentOf(member) ?? label, chords.join(', '), code(feature)];
    }),
  );
}

const blockRows = () =>
  membersOf('Blocks')
    .filter((member) => ts.isMethodDeclaration(member) && ts.isIdentifier(member.name))
    .map((method) => [
      code(
        `${method.name.text}(${method.parameters.map((it) => it.name.text + (it.questionToken || it.initializer ? '?' : '')).join(', ')})`,
      ),
      code(method.type.getText().replace(/^void$/, '')),
      commentOf(method),
    ]);

function methodRow({ name, parameters = [], return: result, description }) {
  const names = parameters.map((it) => it.name.replace(/ = \w+/, '') + (it.optional || it.default ? '?' : ''));
  return [code(`${name}(${names.join(', ')})`), code(result.type.text.replace(/^void$/, '')), description];
}

export async function apiPage() {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  const { attributes, members, events } = modules.flatMap((it) => it.declarations).find((it) => it.tagName);
  const properties = members.filter(({ kind, attribute }) => kind === 'field' && !attribute);
  const tables = {
    attributes: table(
      ['Attribute', 'Property', 'Type', 'Meaning'],
      attributes.map((it) => [code(it.name), code(it.fieldName), typeOf(it), it.description]),
    ),
    properties: table(
      ['Property', 'Type', 'Meaning'],
      properties.map((it) => [code(it.name), typeOf(it), it.description]),
    ),
    methods: table(['Method', 'Returns', 'Meaning'], members.filter(({ kind }) => kind === 'method').map(methodRow)),
    events: table(
      ['Event', 'When'],
      events.map((it) => [code(it.name), it.description]),
    ),
    commands: table(['Command', 'Options', 'Meaning', 'Keys', 'Feature'], commandRows()),
    blocks: table(['Method', 'Returns', 'Meaning'], blockRows()),
    nodes: table(
      ['Type', 'Kind', 'Fields'],
      defaultPlugins
        .flatMap(({ nodes = {} }) => Object.entries(nodes))
        .map(([type, { kind, fields = {} }]) => [code(type), kind, Object.keys(fields).map(code).join(', ')]),
    ),
  };
  const text = readFileSync(PAGE, 'utf8').replace(
    /(<!-- generated: (\w+) -->\n)(\n(\|.*\n)+)?/g,
    (_, marker, name) => `${marker}\n${tables[name]}\n`,
  );
  return format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, await apiPage());
