/** Starts a page's code after its first paint, and in several tasks, between which the browser answers the visitor. */

/** A tab in the background paints nothing. */
const LONGEST_WAIT = 200;

const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    // A timer would be held back in a background tab.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

export async function inStages(...stages: Array<() => unknown>): Promise<void> {
  if (!document.hidden)
    await new Promise((resolve) => {
      requestAnimationFrame(resolve);
      setTimeout(resolve, LONGEST_WAIT);
    });
  // The page lists its chunks where no browser looks, so that they do not hold up what is shown.
  await nextTask();
  for (const { content } of document.querySelectorAll<HTMLTemplateElement>("template[data-chunks]"))
    document.head.append(content);
  for (const stage of stages) {
    await nextTask();
    await stage();
  }
}
