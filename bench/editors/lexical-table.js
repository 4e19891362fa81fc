import { $createTableCellNode, $createTableNode, $createTableRowNode, $isTableNode } from '@lexical/table';
import { $createParagraphNode, $createTextNode } from 'lexical';

const $cell = (text) => $createTableCellNode().append($createParagraphNode().append($createTextNode(text.trim())));
const $row = (line) => $createTableRowNode().append(...line.split('|').slice(1, -1).map($cell));

/** Lexical leaves pipe tables to the application. This reads and writes cells of plain text, the least it could do. */
export const PIPE_TABLE = {
  type: 'multiline-element',
  dependencies: [],
  regExpStart: /^\|/,
  replace: () => false,
  handleImportAfterStartMatch({ lines, rootNode, startLineIndex }) {
    let last = startLineIndex;
    while (lines[last + 1]?.startsWith('|')) last++;
    rootNode.append(
      $createTableNode().append(
        ...lines
          .slice(startLineIndex, last + 1)
          .toSpliced(1, 1)
          .map($row),
      ),
    );
    return [true, last];
  },
  export(node) {
    if (!$isTableNode(node)) return null;
    const [head, ...body] = node.getChildren().map((row) => row.getChildren().map((cell) => cell.getTextContent()));
    return [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  },
};
