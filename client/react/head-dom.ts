import { digest, HEAD_MARK, resolveHead, type HeadEntry } from "./head-tags.ts";

const mounted = new Map<number, HeadEntry>();
let applied = { html: {}, body: {} };
let isScheduled = false;

type Watcher = (head: { title: string }) => void;
const watchers = new Set<Watcher>();
let timer: ReturnType<typeof setTimeout>;

function announce(): void {
  clearTimeout(timer);
  timer = setTimeout(() => [...watchers].forEach((watcher) => watcher({ title: document.title })), 50);
}

export function watchHead(watcher: Watcher): () => void {
  watchers.add(watcher);
  announce();
  return () => void watchers.delete(watcher);
}

function apply(): void {
  isScheduled = false;
  announce();
  const { tags, html, body } = resolveHead([...mounted].sort(([a], [b]) => a - b).map(([, entry]) => entry));
  const missing = new Map(tags.map((tag) => [digest(tag), tag]));
  for (const element of document.head.querySelectorAll(`[${HEAD_MARK}]`))
    if (!missing.delete(element.getAttribute(HEAD_MARK)!)) element.remove();
  for (const [mark, { tag, attributes, text }] of missing) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries({ ...attributes, [HEAD_MARK]: mark }))
      element.setAttribute(name, value);
    element.textContent = text ?? "";
    document.head.append(element);
  }
  for (const [element, before, now] of [
    [document.documentElement, applied.html, html],
    [document.body, applied.body, body],
  ] as const) {
    for (const name of Object.keys(before)) if (!(name in now)) element.removeAttribute(name);
    for (const [name, value] of Object.entries(now)) element.setAttribute(name, value);
  }
  applied = { html, body };
}

function schedule(): void {
  if (!isScheduled) queueMicrotask(apply);
  isScheduled = true;
}

/** Puts an entry's tags in the document until the returned function is called. A higher `order` wins. */
export function mountHead(order: number, entry: HeadEntry): () => void {
  mounted.set(order, entry);
  schedule();
  return () => {
    mounted.delete(order);
    schedule();
  };
}
