import { defineBlock, html, nothing } from '/dist/rich-doc-editor.js';

/** Hugo's `figure` shortcode as a card. With any other parameters it stays source, so that none is lost. */
export const figure = defineBlock({
  name: 'figure',
  label: 'Figure',
  icon: 'M4 4h16v12H4zm0 9 5-4 6 7M7 20h10',
  fields: {
    src: { type: 'image', label: 'Picture', required: true },
    caption: { label: 'Caption', pattern: /^[^"]*$/ },
  },
  starts: '{',
  match: /\{\{<\s*figure src="(?<src>[^"]+)"(?: caption="(?<caption>[^"]*)")?\s*>\}\}/,
  write: ({ src, caption }) => `{{< figure src="${src}"${caption ? ` caption="${caption}"` : ''} >}}`,
  render: ({ src, caption }, { ui }) => html`
    <div class="figure-card">
      <img src=${ui.displayUrl(src, true) ?? nothing} alt="" />
      <div><small>${ui.t('Figure')}</small><b>${caption}</b><small>${src}</small></div>
    </div>
  `,
  toHtml: ({ src, caption = '' }, { tag, text }) =>
    tag('figure', {}, tag('img', { src, alt: caption }) + tag('figcaption', {}, text(caption))),
  styles: `
    .figure-card { display: flex; align-items: center; gap: 1em; margin-bottom: 0.75em; padding: 0.6em;
      border: 1px solid #8885; border-radius: 10px; cursor: pointer; }
    .figure-card:hover { background: #8881; }
    .figure-card img { width: 8em; height: 5em; border-radius: 6px; object-fit: cover; }
    .figure-card div { display: grid; overflow-wrap: anywhere; }
    .figure-card small { opacity: 0.75; }
  `,
});
