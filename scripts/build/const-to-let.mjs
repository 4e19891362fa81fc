import { walk } from 'estree-walker';
import MagicString from 'magic-string';

/** With one keyword throughout, the minifier can join more declarations. */
export const constToLet = () => ({
  name: 'const-to-let',
  renderChunk(source) {
    const code = new MagicString(source);
    walk(this.parse(source), {
      enter({ kind, type, start }) {
        if (type === 'VariableDeclaration' && kind === 'const') code.update(start, start + kind.length, 'let');
      },
    });
    return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
  },
});
