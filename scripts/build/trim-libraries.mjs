import { walk } from 'estree-walker';
import MagicString from 'magic-string';

/** The editor uses marked's block lexer alone. */
const UNUSED_IN_LEXER = /^(rules|lex|lexInline|inlineTokens)$/;
const UNUSED_IN_TOKENIZER = /^(escape|tag|link|reflink|emStrong|codespan|br|del|autolink|url|inlineText)$/;

/** The browser's own segmenter follows the same standard as the Unicode tables that Slate carries. */
const CHARACTER_DISTANCE = `(text, fromEnd) =>
  new Intl.Segmenter().segment(text).containing(fromEnd ? text.length - 1 : 0)?.segment.length ?? 1`;

/** The editor puts its own in place of these. */
const REPLACED_IN_SLATE = [
  'insertFragment',
  'insertBreak',
  'insertSoftBreak',
  'deleteBackward',
  'deleteForward',
  'deleteFragment',
];
const PRIVATE_IN_SLATE = /^(Editor|Element|Text|Operation|\w+Transforms)$/;

const keyOf = (member) => member.key?.name;
const membersOf = (init) => init?.body?.body ?? init?.properties ?? [];
const declarationsOf = (ast) => ast.body.flatMap((statement) => statement.declarations ?? []);

/** The value of the one top-level declaration that passes `test`. A library that has changed stops the build. */
function only(ast, what, test) {
  const found = declarationsOf(ast).filter(({ id, init }) => test(membersOf(init).map?.(keyOf) ?? [], id.name));
  if (found.length !== 1) throw new Error(`Expected one ${what}, and found ${found.length}.`);
  return found[0].init;
}

const isEvidentlyPure = ({ start, end }, code) =>
  /^(new WeakMap\(\)|\[[\w", ]*\])$/.test(code.original.slice(start, end));

/** Lets Rollup drop the top-level values that nothing uses, whatever it takes to compute them. */
function markPure(ast, code) {
  for (const { init } of declarationsOf(ast)) {
    if (!init || /Function|Literal|Class/.test(init.type) || isEvidentlyPure(init, code)) continue;
    code.prependLeft(init.start, '/*#__PURE__*/(()=>(').appendRight(init.end, '))()');
  }
}

/** Takes properties out of an object literal, with their commas. */
function removeProperties(object, code, isUnused) {
  object.properties.forEach((property, index, all) => {
    if (keyOf(property) && isUnused(keyOf(property)))
      code.remove(property.start, all[index + 1]?.start ?? object.end - 1);
  });
}

function trimMarked(ast, code) {
  const remove = (node) => code.remove(node.start, node.end);
  const lexer = only(ast, 'lexer', (keys) => keys.includes('blockTokens'));
  const tokenizer = only(ast, 'tokenizer', (keys) => keys.includes('lheading') && keys.includes('constructor'));
  const kept = membersOf(lexer).filter((it) => it.key.type !== 'PrivateIdentifier' && !UNUSED_IN_LEXER.test(keyOf(it)));
  const keptSource = kept.map((it) => code.original.slice(it.start, it.end)).join();
  const isCalled = (it) => it.key.type === 'PrivateIdentifier' && keptSource.includes(`#${keyOf(it)}(`);
  const removed = [
    ...membersOf(lexer).filter((it) => !kept.includes(it) && !isCalled(it)),
    ...membersOf(tokenizer).filter((it) => UNUSED_IN_TOKENIZER.test(keyOf(it))),
    ...ast.body.filter(({ type }) => type === 'ExpressionStatement'),
  ];
  removed.forEach(remove);

  const inlineRules = only(ast, 'set of inline rules', (keys) => keys.includes('anyPunctuation'));
  const escapes = membersOf(inlineRules).find((it) => keyOf(it) === 'anyPunctuation').value.name;
  const inlineSets = only(ast, 'table of inline rules', (keys) => keys.includes('breaks') && keys.includes('normal'));
  code.update(inlineSets.start, inlineSets.end, `{gfm:{anyPunctuation:${escapes}}}`);
  const blockSets = only(ast, 'table of block rules', (keys) => keys.join() === 'normal,gfm,pedantic');
  code.update(blockSets.start, blockSets.end, `{gfm:${membersOf(blockSets)[1].value.name}}`);

  const renderers = declarationsOf(ast).filter(({ init }) =>
    membersOf(init).some?.((it) => /^(tablecell|parseInline)$/.test(keyOf(it))),
  );
  const read = new Set();
  walk(ast, {
    enter(node) {
      if (removed.includes(node) || renderers.includes(node)) return this.skip();
      const isOption = node.type === 'MemberExpression' && node.object.property?.name === 'options';
      const fixed = isOption && { pedantic: 'false', gfm: 'true', breaks: 'false' }[node.property.name];
      if (typeof fixed === 'string') code.update(node.start, node.end, fixed);
      if (node.type === 'MemberExpression') read.add(node.property.name);
    },
  });
  removeProperties(
    only(ast, 'set of other rules', (keys) => keys.includes('listIsTask')),
    code,
    (key) => !read.has(key),
  );
  markPure(ast, code);
}

function trimSlate(ast, code) {
  const replace = (name, source) => {
    const { start, end } = only(ast, name, (_, declared) => declared === name);
    code.update(start, end, source);
  };
  // Its compiler left a copy of one helper for each source file. The built-in is also faster.
  for (const { 0: name, index } of code.original.matchAll(/(?<!function )\b_objectSpread(\$\w+)?(?=\()/g)) {
    code.update(index, index + name.length, 'Object.assign');
  }
  // Nodes have no symbols for keys.
  for (const { 0: name, index } of code.original.matchAll(/(?<!function )\b_objectWithoutProperties(?=\()/g)) {
    code.appendLeft(index + name.length, 'Loose');
  }
  replace('getCharacterDistance', CHARACTER_DISTANCE);
  for (const name of REPLACED_IN_SLATE) replace(name, '() => {}');
  replace('isEditor', `(value) => typeof value?.apply === 'function' && Array.isArray(value.children)`);
  // The bundles do not export these, so a member is used only if Slate itself calls it.
  for (const { id, init } of declarationsOf(ast).filter(({ id }) => PRIVATE_IN_SLATE.test(id.name))) {
    const owner = id.name.replace(/.+(?=Transforms)/, '');
    removeProperties(
      init,
      code,
      (key) => key !== 'inverse' && !new RegExp(`\\b${owner}\\.${key}\\b`).test(code.original),
    );
  }
  markPure(ast, code);
}

/** The editor allows HTML only. With these lists of allowed attributes empty, DOMPurify can only be stricter. */
function trimPurifier(ast, code) {
  for (const name of ['svg', 'mathMl', 'xml']) {
    const { start, end } = only(ast, `list of ${name} attributes`, (_, declared) => declared === name);
    code.update(start, end, '[]');
  }
  // Its compiler left a generator class that nothing creates, and a helper that takes apart what are always arrays.
  const uses = (node) => /^(function )?AsyncGenerator\b/.test(code.original.slice(node.start, node.end));
  for (const { start, end } of ast.body.filter(uses)) code.remove(start, end);
  const helper = ast.body.find(({ id }) => id?.name === '_slicedToArray');
  if (helper) code.update(helper.start, helper.end, 'function _slicedToArray(array) { return array; }');
}

/** The popups follow scrolling and resizing, and leave `layoutShift` off. */
function trimFloating(ast, code) {
  const found = ast.body.find(({ id }) => id?.name === 'observeMove');
  if (found) code.update(found.body.start, found.body.end, '{}');
}

const TRIMMERS = {
  '@floating-ui': trimFloating,
  dompurify: trimPurifier,
  marked: trimMarked,
  slate: trimSlate,
  'slate-dom': markPure,
};

/** Takes out of the bundles what Rollup cannot tell is unused in a library. The ES modules keep the libraries whole. */
export function trimLibraries() {
  return {
    name: 'trim-libraries',
    transform(source, id) {
      const library = /node_modules[\\/]([@\w-]+)[\\/][^?]*$/.exec(id)?.[1];
      if (library === 'is-hotkey') return { moduleSideEffects: false };
      if (!TRIMMERS[library]) return null;
      const code = new MagicString(source);
      TRIMMERS[library](this.parse(source), code);
      return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
    },
  };
}
