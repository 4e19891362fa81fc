import type { Item, Ui } from '../../api.js';

/** For the built-in items, by name. They stand here so that they load with the menu and not with the editor. */
const DESCRIPTIONS: Record<string, { description: string }> = {
  paragraph: { description: 'A plain paragraph' },
  h1: { description: 'The title of the page' },
  h2: { description: 'A section' },
  h3: { description: 'A part of a section' },
  h4: { description: 'A small heading' },
  h5: { description: 'A smaller heading' },
  h6: { description: 'The smallest heading' },
  quote: { description: 'Words from someone else' },
  codeBlock: { description: 'Code with highlighting' },
  rule: { description: 'A line between sections' },
  bulletList: { description: 'Points in any order' },
  numberedList: { description: 'Steps in order' },
  taskList: { description: 'Things to tick off' },
  image: { description: 'From a file or an address' },
  table: { description: 'Rows and columns' },
  tableBySize: { description: 'Choose the rows and columns' },
  insertAccordion: { description: 'A section that opens and closes' },
  note: { description: 'Something to keep in mind' },
  tip: { description: 'A helpful hint' },
  info: { description: 'Background for the reader' },
  warning: { description: 'Something to be careful about' },
  danger: { description: 'Something that can do harm' },
  mathBlock: { description: 'A formula on its own line' },
  math: { description: 'A formula within the text' },
  footnote: { description: 'A note at the end of the page' },
  definition: { description: 'An address that links refer to' },
  frontMatter: { description: 'Settings at the top of the file' },
  jsx: { description: 'A piece of JSX' },
};

export function descriptionOf(ui: Ui, item: Item): string | undefined {
  const text = item.description ?? DESCRIPTIONS[item.name ?? item.command]?.description;
  return text && ui.t(text);
}
