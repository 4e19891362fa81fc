import { readFileSync } from 'node:fs';

const ELEMENT = 'src/elements/rich-doc-editor.ts';

/** Keeps only what a page can use, in a fixed order, so that the file changes only when the public API does. */
const publicElementsOnly = {
  name: 'public-elements-only',
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules = manifest.modules
      .filter((module) => [...module.declarations, ...module.exports].some(isElement))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    for (const declaration of manifest.modules.flatMap((module) => module.declarations)) {
      declaration.members &&= declaration.members.filter(isPublic);
    }
  },
};

const isElement = (entry) => entry.customElement || entry.kind === 'custom-element-definition';
const elementIn = ({ modules }) => modules.flatMap((module) => module.declarations).find(isElement);
const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#');

/** Parts and properties belong to many plugins, so their one list is the tables of the theming page. */
const themingFromDocs = {
  name: 'theming-from-docs',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const sections = readFileSync('docs/theming.md', 'utf8').split(/^## /m);
    const rowsOf = (title) =>
      Array.from(
        sections.find((section) => section.startsWith(title)).matchAll(/^\| `(.+?)` +\| (.+?) +\|/gm),
        ([, name, description]) => ({ name, description }),
      );
    Object.assign(elementIn(manifest), { cssProperties: rowsOf('Custom properties'), cssParts: rowsOf('Parts') });
  },
};

/** The analyzer names an attribute after its property, also where `@attr` gives another name. */
const attributeNames = {
  name: 'attribute-names',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const source = readFileSync(ELEMENT, 'utf8');
    const { attributes, members } = elementIn(manifest);
    for (const [, name, field] of source.matchAll(/@attr ([\w-]+) \*\/\s+declare (\w+)/g)) {
      attributes.find(({ fieldName }) => fieldName === field).name = name;
      members.find((member) => member.name === field).attribute = name;
    }
  },
};

export default {
  globs: ['src/index.ts', ELEMENT],
  litelement: true,
  packagejson: false,
  plugins: [publicElementsOnly, attributeNames, themingFromDocs],
};
