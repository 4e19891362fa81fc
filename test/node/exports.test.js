// Whatever is exported is supported from then on, so a change to these lists is a decision.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as headless from '../../src/headless.ts';
import * as main from '../../src/index.ts';

const names = (list) => list.trim().split(/\s+/);

it('the package exports these names', () =>
  assert.deepEqual(
    Object.keys(main),
    names(`
      EditorError GESTURE Node PARAGRAPH Path Point Popup Range RichDocEditor SOFT_BREAK SOURCE_BLOCK SOURCE_INLINE
      STYLE TRANSIENT TURN_ICON UNRECORDED actAsToolbar ancestors atSelection attributesOf blockAt blockBeside
      blockShortcut blocksIn button caretOf checkSize chordOf closest conform containerCommand copyOf countText css
      defaultPlugins defineBlock defineCommand defineInline defineMark defineProperty defineTrigger deleteRange
      editFields element encodeUrl entryAt entryFor findMatches flatText fragmentOf holdFocus html icon
      importElement inFreeBlock insertBlock insertInlines insertMarkdown insertPlainText insertTyped insertWritten
      isCaretAtEdge isEmptyBlock isEmptyParagraph isFocusIn isSafeUrl isText itemButtons keepTabStop keyHint leaveBlock
      lift listAt longestRun markCommand markShortcut markValue matchAt moveSiblings nodeAt normalizeLabel nothing
      offsetIn openForm openMenu paragraph parentOf pathOfId plainText pointIn prefixLines rangeIn render sanitize
      selectedLeafBlocks selectedSiblings setBlock setFields setMarks splice splitAt splitBlock startParagraph
      styleOf suggestions textBlockCommand textOf toHtml toolbarItems trimEnd turnEntries turnIntoButton typedUrl
      unwrap walk wrap writeBlocks writeDestination writeLink
    `),
  ));

it('its Markdown entry exports these', () =>
  assert.deepEqual(
    Object.keys(headless),
    names('Blocks createEditor defaultPlugins listAt readMarkdown writeMarkdown'),
  ));
