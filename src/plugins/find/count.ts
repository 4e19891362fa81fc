import { plainText, type RichEditor, type RichElement } from '../../api.js';

export interface Counts {
  words: number;
  /** As a reader sees them: an emoji or an accented letter is one. Spaces count, and line ends do not. */
  characters: number;
}

/** Blocks are immutable, so each is counted once. */
const counted = new WeakMap<RichElement, Counts>();
let segmenters: Record<keyof Counts, Intl.Segmenter> | undefined;

function countBlock(editor: RichEditor, block: RichElement): Counts {
  const counts = { words: 0, characters: 0 };
  segmenters ??= { words: new Intl.Segmenter([], { granularity: 'word' }), characters: new Intl.Segmenter() };
  // Segmenting takes quadratic time in long texts, so it is done between spaces.
  for (const [part] of plainText(editor, [block]).matchAll(/\S+|[^\S\n]/g)) {
    const isSimple = /^([a-z\d]+[.,:?]?| )$/i.test(part);
    counts.words += isSimple
      ? +(part !== ' ')
      : [...segmenters.words.segment(part)].filter((it) => it.isWordLike).length;
    counts.characters += (isSimple ? part : [...segmenters.characters.segment(part)]).length;
  }
  counted.set(block, counts);
  return counts;
}

/** The words and characters of the text, without Markdown syntax or front matter. */
export function countText(editor: RichEditor): Counts {
  const total = { words: 0, characters: 0 };
  for (const block of editor.children) {
    if (editor.schema.spec(block).leading) continue;
    const { words, characters } = counted.get(block) ?? countBlock(editor, block);
    total.words += words;
    total.characters += characters;
  }
  return total;
}
