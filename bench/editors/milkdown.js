import { defaultValueCtx, Editor, editorViewCtx, rootCtx } from '@milkdown/kit/core';
import { clipboard } from '@milkdown/kit/plugin/clipboard';
import { history } from '@milkdown/kit/plugin/history';
import { commonmark } from '@milkdown/kit/preset/commonmark';
import { gfm } from '@milkdown/kit/preset/gfm';
import '@milkdown/kit/prose/view/style/prosemirror.css';
import { getMarkdown } from '@milkdown/kit/utils';

export async function create(parent, markdown) {
  const editor = await Editor.make()
    .config((context) => {
      context.set(rootCtx, parent);
      context.set(defaultValueCtx, markdown);
    })
    .use([commonmark, gfm, history, clipboard].flat())
    .create();
  return {
    content: editor.ctx.get(editorViewCtx).dom,
    value: () => editor.action(getMarkdown()),
    destroy: () => editor.destroy(),
  };
}
