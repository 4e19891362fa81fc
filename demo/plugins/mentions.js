import { defineInline, html, suggestions } from '/dist/rich-doc-editor.js';

const NAMES = { ada: 'Ada Lovelace', alan: 'Alan Turing', grace: 'Grace Hopper', katherine: 'Katherine Johnson' };

/** `@handle` in the Markdown, shown as a chip. */
export const mention = defineInline({
  name: 'mention',
  fields: { handle: { required: true } },
  starts: '@',
  match: /(?<![\w.])@(?<handle>\w+)/,
  write: ({ handle }) => `@${handle}`,
  render: ({ handle }) => html`<span class="mention">@${Object.hasOwn(NAMES, handle) ? NAMES[handle] : handle}</span>`,
  toHtml: ({ handle }, { tag, text }) => tag('a', { href: `/people/${handle}` }, text(`@${handle}`)),
  styles: `.mention { padding: 0.1em 0.35em; border-radius: 1em; background: #4d8dff2e; white-space: nowrap; }`,
});

/** The menu that `@` opens. A real page would `fetch` here, and pass on `signal`. */
export const people = suggestions({
  name: 'people',
  trigger: '@',
  label: 'People',
  search: async (query) =>
    Object.entries(NAMES)
      .filter(([, name]) => name.toLowerCase().includes(query.toLowerCase()))
      .map(([handle, name]) => ({ label: name, description: `@${handle}`, markdown: `@${handle} ` })),
});
