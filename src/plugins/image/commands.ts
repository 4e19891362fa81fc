import { caretOf, closest, conform, element, openForm, paragraph, setFields, typedUrl } from '../../api.js';
import type { Command, Entry, RichEditor } from '../../api.js';

export interface ImageOptions {
  url: string;
  alt?: string;
  title?: string;
  /** Pixels, or a percentage such as `'50%'`. */
  width?: number | string;
}

export const selectedImage = (editor: RichEditor): Entry | undefined => caretOf(editor) && closest(editor, 'image');

const can = (editor: RichEditor): boolean => !closest(editor, ({ plain }) => plain);

export const imageCommand: Command<ImageOptions | undefined> = {
  can,
  run(editor, options) {
    const { ui } = editor;
    const [node, path] = selectedImage(editor) ?? [];
    if (!options) {
      if (!ui) return false;
      return openForm(ui, {
        label: 'Image',
        anchor: path && ui.view.domAt(path),
        fields: editor.schema.spec({ type: 'image' }).fields!,
        values: node,
        submit: (values) => editor.run('image', values as unknown as ImageOptions),
        actions: [{ label: 'Choose a file', run: () => editor.run('uploadImages') }],
      });
    }
    const { url, width } = options;
    const fields = { ...options, ...(width && { width: String(width) }) };
    if (url !== node?.url) fields.url = typedUrl(url, editor.config.protocols, true);
    const given = Object.entries(fields).filter(([name, value]) => value || name === 'url');
    const blocks = conform(editor, [paragraph([element('image', Object.fromEntries(given))])]);
    if (!node) return editor.insertFragment(blocks);
    const isRedirected = url !== node.url || (options.title ?? node.title ?? '') !== (node.title ?? '');
    setFields(editor, path!, { ...fields, ...(isRedirected && { ref: '' }), ...(url !== node.url && { upload: '' }) });
  },
};

export const uploadCommand: Command<{ files?: Iterable<File>; urls?: string[] } | undefined> = {
  can: (editor) => !!editor.ui && can(editor),
  run(editor, options) {
    const ui = editor.ui!;
    const files = [...(options?.files ?? [])];
    // The writer may type on, or submit, before the code for uploads is here.
    const place = editor.rangeRef(editor.selection!, { affinity: 'backward' });
    const release = options && ui.holdSubmit(ui.t('Wait for the upload to finish.'));
    void ui
      .load(() => import('./intake.js'))
      .then((intake) => {
        const at = place.unref();
        ui.attempt(() => intake?.take(ui, options && { ...options, files }, at));
        release?.();
      });
  },
};
