/** A script in content runs after the page has loaded, and may wait for just that. It gets the event all the same. */

type Listener = EventListenerOrEventListenerObject;

const waiting: Array<{ type: string; listener: Listener; target: EventTarget }> = [];

/** Runs `work`, and holds back the listeners that it adds for events which have passed. */
export async function catchingLateListeners(work: () => unknown): Promise<void> {
  const { onload } = window;
  const restores = [document, window].map((target: EventTarget) => {
    const add = target.addEventListener;
    target.addEventListener = (type, listener, options) => {
      const hasPassed =
        type === "DOMContentLoaded" ||
        (type === "load" && target === window && document.readyState === "complete");
      if (hasPassed && listener) waiting.push({ type, listener, target });
      else add.call(target, type, listener, options);
    };
    return () => (target.addEventListener = add);
  });
  try {
    await work();
  } finally {
    for (const restore of restores) restore();
    if (window.onload && window.onload !== onload && document.readyState === "complete")
      waiting.push({ type: "load", listener: window.onload as EventListener, target: window });
  }
}

export function fireLateListeners(): void {
  // `DOMContentLoaded` comes first.
  for (const { type, listener, target } of waiting.splice(0).sort((a, b) => b.type.length - a.type.length)) {
    try {
      if (typeof listener === "function") listener.call(target, new Event(type));
      else listener.handleEvent(new Event(type));
    } catch (error) {
      reportError(error);
    }
  }
}
