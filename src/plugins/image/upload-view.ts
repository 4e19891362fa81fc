import { css, html, nothing, render, type NodeView, type Ui } from '../../api.js';
import type { Upload, Uploads } from './uploads.js';

const styles = css`
  [part~='upload'] {
    display: inline-grid;
    max-width: 100%;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_fill);
    overflow: hidden;
    vertical-align: bottom;
    user-select: none;
  }
  [part~='upload'] img {
    justify-self: center;
    max-height: 16em;
    opacity: 0.6;
  }
  [part~='upload'] > span {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 8px;
    padding: 4px 10px;
    padding-inline-end: 4px;
    background: var(--_surface);
    color: var(--_surface-text);
    font: 14px/1.35 var(--rde-font-controls, system-ui, sans-serif);
  }
  [part~='upload'] progress {
    flex: 1;
    width: 7em;
    accent-color: var(--_accent);
  }
  [part~='upload'] .failure {
    flex: auto;
    color: var(--_danger);
  }
`;

/** A preview of the file with its progress, and buttons to cancel and to try again. */
export function drawUpload(ui: Ui, uploads: Uploads, upload: Upload): NodeView {
  const { file, key, watchers } = upload;
  const dom = ui.host.ownerDocument.createElement('span');
  const preview = URL.createObjectURL(file);

  const action = (label: string, run: () => unknown): unknown => {
    const onClick = (): void => {
      ui.view.focus({ preventScroll: true });
      if (!ui.editor.config.readOnly) ui.attempt(run);
    };
    return html`<button type="button" part="button" @click=${onClick}>${label}</button>`;
  };

  const draw = (): void => {
    const label = ui.t('Uploading {name}', { name: file.name });
    const state = upload.failure
      ? [
          html`<span class="failure" title=${upload.failure}>${ui.t('Upload failed')}</span>`,
          action(ui.t('Retry'), () => uploads.start(upload)),
        ]
      : html`<progress aria-label=${label} value=${upload.progress ?? nothing}></progress>`;
    const cancel = action(ui.t('Cancel'), () => uploads.cancel(upload));
    render(html`<img src=${preview} alt=${file.name} /><span>${state}${cancel}</span>`, dom);
  };

  // A new value, or the element's leaving the page, takes the image away without an edit.
  const reviewSoon = (): unknown => setTimeout(() => uploads.review());

  ui.adopt(styles);
  dom.part.add('upload');
  watchers.add(draw);
  draw();
  reviewSoon();
  return {
    dom,
    update: (node) => node.upload === key,
    destroy() {
      watchers.delete(draw);
      URL.revokeObjectURL(preview);
      reviewSoon();
    },
  };
}
