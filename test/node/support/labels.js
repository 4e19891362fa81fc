import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { defaultPlugins } from '../../../src/headless.js';

const LABEL_KEYS = new Set(['label', 'description', 'group']);
/** Which argument of each function is a label. */
const LABEL_ARGUMENTS = { t: 0, EditorError: 1, editFields: 2 };

function literalsIn(node) {
  if (!node) return [];
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsIn);
  if (ts.isBinaryExpression(node)) return [node.left, node.right].flatMap(literalsIn);
  return ts.isParenthesizedExpression(node) ? literalsIn(node.expression) : [];
}

/** Labels that the source writes out: those passed to `t` or an error, and those of items, fields and forms. */
function writtenLabels(file) {
  const labels = [];
  const visit = (node) => {
    if (ts.isPropertyAssignment(node) && LABEL_KEYS.has(node.name.text)) labels.push(...literalsIn(node.initializer));
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const { text, name } = node.expression;
      labels.push(...literalsIn(node.arguments?.[LABEL_ARGUMENTS[name?.text ?? text]]));
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return labels;
}

/** Every English label in the editor and its optional plugins. */
export function allLabels() {
  const files = readdirSync('src', { recursive: true }).filter((file) => /^(?!locales).*\.ts$/.test(file));
  const items = defaultPlugins.flatMap((plugin) => plugin.items ?? []);
  const labels = [
    ...files.sort().flatMap((file) => writtenLabels(`src/${file}`)),
    ...items.flatMap(({ label, description, group }) => [label, description, group]),
  ];
  // A group in lower case only parts entries, and samples of numbering are the same in every language.
  return [...new Set(labels)].filter((label) => label && !/^([a-z]+|\w+, \w+, \w+)$/.test(label));
}
