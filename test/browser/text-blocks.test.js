import { edits } from '../support/index.js';

describe('paragraphs', () => {
  edits('Enter starts another', '‸', 'one{Enter}two', 'one\n\ntwo');
  edits('Enter splits one', 'nor‸th\n', '{Enter}', 'nor\n\nth\n');
  edits('empty ones write nothing', 'a‸', '{Enter}{Enter}{Enter}b', 'a\n\nb');
  edits('Backspace joins two', '_a_\n\n‸__b__ c\n', '{Backspace} ', '_a_ __b__ c\n');
  edits('Delete joins two', 'a‸\n\nb\n', '{Delete}', 'ab\n');
  edits('Shift+Enter breaks the line', 'a‸', '{Shift+Enter}b', 'a\\\nb');
  edits('a line break follows the document’s', 'a  \nb‸', '{Shift+Enter}c', 'a  \nb  \nc');
  edits('entities and tags stay as spelled', 'A&nbsp;1<br>B &amp; \nC‸\n', 's', 'A&nbsp;1<br>B &amp; \nCs\n');
});
