/** Each property that mirrors an attribute, with its value while the attribute is absent. A list gives the choices. */
const MIRRORS: Record<string, string | boolean | number | string[]> = {
  name: '',
  defaultValue: '',
  placeholder: '',
  required: false,
  readOnly: false,
  // Templates spell it as the attribute, and would write `readonly="false"` if there were no such property.
  readonly: false,
  disabled: false,
  minLength: -1,
  maxLength: -1,
  dialect: ['gfm', 'mdx'],
  toolbar: ['floating', 'fixed', 'both', 'none'],
  toolbarItems: '',
  features: '',
  protocols: '',
  theme: ['auto', 'light', 'dark'],
  contentCss: '',
  contentClass: 'prose',
  baseUrl: '',
  uploadUrl: '',
};

function attributeFor(property: string): string {
  if (property === 'defaultValue') return 'value';
  return property.replace(/(?<!read|min|max)[A-Z]/, '-$&').toLowerCase();
}

export const OBSERVED = [...Object.keys(MIRRORS).map(attributeFor), 'mode', 'form'];

export const wordsIn = (list: string | null): string[] => list?.match(/\S+/g) ?? [];

/** An element and those around it, through shadow roots. */
export const lineage = (element?: Element | null): Element[] =>
  element ? [element, ...lineage(element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host)] : [];

/** An attribute of the element, or of the nearest one around it that has it. */
export const inherited = (element: Element, name: string): string | undefined =>
  lineage(element)
    .find((each) => each.hasAttribute(name))
    ?.getAttribute(name)!
    .toLowerCase();

/** The keyword that an attribute names, or failing that the first. */
export const choose = <T>(choices: readonly T[], text: string | null): T =>
  choices.find((choice) => choice === text?.toLowerCase()) ?? choices[0];

/** Defines the properties. They reflect at once, as a textarea's do, where Lit's would wait for the next update. */
export function mirrorAttributes(prototype: HTMLElement): void {
  for (const [property, absent] of Object.entries(MIRRORS)) {
    const name = attributeFor(property);
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: HTMLElement) {
        const text = this.getAttribute(name);
        if (Array.isArray(absent)) return choose(absent, text);
        if (absent === -1) return parseInt(text!) >= 0 ? parseInt(text!) : absent;
        return absent === false ? text !== null : (text ?? absent);
      },
      set(this: HTMLElement, value: unknown) {
        // Frameworks write a bare boolean attribute as an empty string.
        if (absent === false) this.toggleAttribute(name, !!value || value === '');
        else if (value == null) this.removeAttribute(name);
        else this.setAttribute(name, [value].flat().join(' '));
      },
    });
  }
}

/** Passes properties that were set before the element was defined to its setters. */
export function upgradeProperties(element: HTMLElement): void {
  const own = element as unknown as Record<string, unknown>;
  for (const name of [...Object.keys(MIRRORS), 'mode', 'form', 'plugins', 'messages', 'value']) {
    if (!Object.hasOwn(own, name)) continue;
    const value = own[name];
    delete own[name];
    own[name] = value;
  }
}
