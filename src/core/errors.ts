/** A refusal or a failure with a reason that a writer can be shown. `{name}` in the text stands for `values.name`. */
export class EditorError extends Error {
  override name = 'EditorError';

  constructor(
    readonly code: string,
    readonly label: string,
    readonly values: Record<string, string | number> = {},
  ) {
    super(fillIn(label, values));
  }
}

export const fillIn = (label: string, values: Record<string, string | number> = {}): string =>
  label.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));

export const pluginError = (plugin: string, cause: unknown): EditorError =>
  cause instanceof EditorError
    ? cause
    : new EditorError('plugin', 'The plugin “{plugin}” failed: {reason}', {
        plugin,
        reason: cause instanceof Error ? cause.message : String(cause),
      });

/** Runs a plugin's code, so that whatever it throws names the plugin. */
export function blame<T>(plugin: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw pluginError(plugin, error);
  }
}

export const invalidNode = (reason: string): EditorError =>
  new EditorError('invalid-node', 'The content is not valid: {reason}', { reason });
