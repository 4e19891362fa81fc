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

describe('marks', () => {
  edits('a key marks the selection', 'a ‹b› c', '{Mod+b}{Mod+i}', 'a ***b*** c');
  edits('the same key takes the mark off', 'a _‹b›_ c', '{Mod+i}', 'a b c');
  edits('a key marks what is typed next', 'a‸', ' {Mod+e}b{Mod+e} c', 'a `b` c');
  edits('a mark leaves an edge space outside', '‹a ›b', '{Mod+Shift+s}', '~~a~~ b');
  edits('a mark runs over several blocks', '# ‹a\n\nb› c', '{Mod+b}', '# **a**\n\n**b** c');
  edits('shortcuts make marks', '‸', '**a** *b* `c` ~~d~~ e', '**a** *b* `c` ~~d~~ e');
  edits('arithmetic and names make none', '‸', '2 * 3 * 4 a_b_c', '2 * 3 * 4 a_b_c');
});

describe('rules', () => {
  edits('three dashes make one', 'a‸', '{Enter}---b', 'a\n\n---\n\nb');
  edits('Backspace selects one, then removes it', 'a\n\n***\n\n‸b', '{Backspace}{Backspace}', 'a\n\nb');
});

describe('verbatim source', () => {
  edits('is edited as source', 'a {{ b‸ }} c', '_*', 'a {{ b_* }} c');
  edits('ends where its tag does', 'a <kbd>‸', '<i>', 'a <kbd>\\<i>');
  edits('takes Enter as a line end in a block', '<div>‸\n</div>\n', '{Enter}*a*', '<div>\n*a*\n</div>\n');
});

describe('undo', () => {
  edits('takes back a run of typing', '_a_ b‸\n', 'cde{Mod+z}', '_a_ b\n');
  edits('stops at Enter', 'a‸', 'b{Enter}c{Mod+z}{Mod+z}', 'ab');
  edits('gives a shortcut’s characters back', '‸', '# {Mod+z}a', '\\# a');
  edits('restores the selection', 'a ‹b› c', '{Backspace}{Mod+z}x', 'a x c');
  edits('is redone by either key', 'a‸', 'b{Enter}c{Mod+z}{Mod+z}{Mod+z}{Mod+Shift+z}{Ctrl+y}{Ctrl+y}', 'ab\n\nc');
});
