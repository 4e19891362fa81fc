import { element, encodeUrl, type NodeSpec, type Plugin } from '../../api.js';
import { imageRules, WIDTH, writeImage } from './markdown.js';

const spec: NodeSpec = {
  kind: 'inline-void',
  fields: {
    url: { type: 'image', label: 'Address', required: true },
    alt: { label: 'Alt text' },
    title: { label: 'Title' },
    width: { pattern: WIDTH },
    ref: { spelling: true },
    /** It is written as `<img>` even without a width. */
    tag: { type: 'boolean', spelling: true },
  },
  render({ url, alt = '', title, width }, { ui }) {
    const dom = Object.assign(document.createElement('img'), { alt, loading: 'lazy' });
    const src = ui.displayUrl(String(url), true);
    if (src) dom.src = src;
    if (title) dom.title = String(title);
    if (width) dom.setAttribute('width', String(width));
    return dom;
  },
  markdown: { write: writeImage },
  toHtml: ({ url, alt, title, width, tag }, html) =>
    html.tag('img', { src: tag ? url : encodeUrl(String(url)), alt: alt ?? (tag ? undefined : ''), title, width }),
};

export const image: Plugin = {
  name: 'image',
  nodes: { image: spec },
  markdown: imageRules,
  html: [
    {
      selector: 'img[src]',
      read(dom) {
        const [url, alt, title, width] = ['src', 'alt', 'title', 'width'].map((name) => dom.getAttribute(name));
        // With a height beside it, the width is the picture's own, which Markdown need not repeat.
        const isChosen = WIDTH.test(width!) && !dom.hasAttribute('height');
        return url ? element('image', { url, alt, title, width: isChosen ? width : undefined }) : [];
      },
    },
  ],
};
