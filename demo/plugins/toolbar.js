/** Makes each `[data-command]` button in `toolbar` run its command and show its state. */
export function connectToolbar(toolbar, editor) {
  const buttons = toolbar.querySelectorAll('[data-command]');

  function refresh() {
    for (const button of buttons) {
      button.disabled = !editor.can(button.dataset.command);
      if (button.ariaPressed) button.ariaPressed = editor.isActive(button.dataset.command);
    }
  }

  for (const button of buttons) {
    button.addEventListener('mousedown', (event) => event.preventDefault());
    button.addEventListener('click', () => {
      editor.focus();
      editor.run(button.dataset.command);
    });
  }
  editor.addEventListener('rde-selection-change', refresh);
  refresh();
}
