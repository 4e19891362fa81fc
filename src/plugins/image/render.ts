import type { NodeView, RenderContext, RichEditor, RichElement } from '../../api.js';

/** Draws the images that are being uploaded, once an editor has had any. */
export const uploadViews = new WeakMap<RichEditor, (node: RichElement) => NodeView | undefined>();

export function renderImage(node: RichElement, { ui }: RenderContext): NodeView {
  const dom = Object.assign(document.createElement('img'), { loading: 'lazy' });
  const src = ui.displayUrl(String(node.url), true);
  const update = ({ url, upload, alt, title, width }: RichElement): boolean => {
    dom.alt = String(alt ?? '');
    dom.title = String(title ?? '');
    // The attribute would lose to a theme's `width: auto`.
    dom.style.width = String(width ?? '').replace(/\d$/, '$&px');
    return url === node.url && upload === node.upload;
  };
  update(node);
  dom.onerror = () => Object.assign(dom, { className: 'broken', alt: dom.alt || ui.t('Image') });
  dom.src = src ?? '';
  return uploadViews.get(ui.editor)?.(node) ?? { dom, update };
}
