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
const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#');

export default {
  globs: ['src/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [publicElementsOnly],
};
