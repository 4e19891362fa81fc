/** The element's own events. They bubble, so any ancestor can listen. */
export interface RichDocEditorEventMap {
  'rde-selection-change': CustomEvent<null>;
  'rde-save': CustomEvent<null>;
  'rde-upload': CustomEvent<{ file: File; headers: Record<string, string> }>;
  'rde-error': CustomEvent<{ code: string; message: string; cause?: unknown }>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends RichDocEditorEventMap {}
}
