/** Resolves after the next paint. */
export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * Resolves with the first truthy result of `check`. An assertion that throws counts as "not yet", and is the
 * failure if time runs out.
 */
export async function until(check, description = String(check), timeout = 4000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    let failure;
    try {
      const result = await check();
      if (result) return result;
    } catch (error) {
      failure = error;
    }
    if (performance.now() > deadline) throw failure ?? new Error(`Timed out waiting for ${description}`);
    await frame();
  }
}
