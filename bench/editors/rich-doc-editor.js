import '/dist/rich-doc-editor.js';

export async function create(parent, markdown) {
  const el = document.createElement('rich-doc-editor');
  el.setAttribute('name', 'body');
  el.setAttribute('aria-label', 'Body');
  el.value = markdown;
  parent.append(el);
  await el.updateComplete;
  return { content: el.shadowRoot.querySelector('[part~=content]'), value: () => el.value, destroy: () => el.remove() };
}
