const pending = [];

/** Runs `undo` when the current test ends, whether it passed or not. */
export const afterTest = (undo) => void pending.push(undo);

afterEach(async () => {
  while (pending.length) await pending.pop()();
});
