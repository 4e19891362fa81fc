import { css, element, encodeUrl, type NodeSpec, type Plugin, type RichEditor } from '../../api.js';
import { imageCommand, selectedImage, uploadCommand, type ImageOptions } from './commands.js';
import { imageRules, isPlaceholder, WIDTH, writeImage } from './markdown.js';
import { renderImage } from './render.js';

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
    /** Names the upload that will give it its URL. */
    upload: { spelling: true },
  },
  render: renderImage,
  markdown: { write: writeImage, isText: isPlaceholder },
  toHtml(node, html) {
    const { url, tag, alt = tag ? undefined : '', title, width } = node;
    return isPlaceholder(node) ? '' : html.tag('img', { src: tag ? url : encodeUrl(String(url)), alt, title, width });
  },
};

function paste(editor: RichEditor, data: Pick<DataTransfer, 'getData' | 'files'>): boolean {
  const files = [...data.files];
  const isMeant = files.some(({ type }) => type.startsWith('image/')) || !data.getData('text/plain');
  return files.length > 0 && isMeant && editor.run('uploadImages', { files });
}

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
  commands: { image: imageCommand, uploadImages: uploadCommand, storeImages: uploadCommand },
  paste,
  items: [
    {
      command: 'image',
      label: 'Image',
      icon: 'M4 5h16v14H4zm0 11 5-5 5 5 2-2 4 4M15 9h.1',
      in: ['insert', 'fixed'],
      group: 'Insert',
      keywords: 'picture photo upload',
    },
  ],
  attach(ui) {
    const stop = ui.onChange(() => {
      if (!selectedImage(ui.editor)) return;
      stop();
      void ui.load(() => import('./controls.js')).then((controls) => controls?.attachControls(ui));
    });
  },
  styles: css`
    .broken {
      display: inline-block;
      padding: 0.3em 0.6em;
      border: 1px dashed var(--_border);
      border-radius: 4px;
      color: var(--_muted);
    }
  `,
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Inserts an image, or changes the selected one. Without options, it opens the image form. */
    image: ImageOptions | void;
    /** Without options, it opens the file picker. */
    uploadImages: { files: Iterable<File> } | void;
    /** Treats the images in the document that have these `data:` URLs as files that the writer has brought. */
    storeImages: { urls: string[] };
  }
}
