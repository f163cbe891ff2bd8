import { useEffect, useState } from "react";

export interface InViewOptions extends IntersectionObserverInit {
  /** Stay true after the first sight. */
  triggerOnce?: boolean;
  skip?: boolean;
}

export interface InView {
  ref: (element: Element | null) => void;
  inView: boolean;
  /** Always true: every browser that runs React 19 can observe. */
  supported: true;
}

/** Whether the element that gets `ref` is on screen. */
export default function useInView({
  triggerOnce,
  skip,
  root,
  rootMargin,
  threshold,
}: InViewOptions = {}): InView {
  const [element, ref] = useState<Element | null>(null);
  const [inView, setInView] = useState(false);
  const isDone = skip || (triggerOnce && inView);
  const thresholds = JSON.stringify(threshold ?? 0);
  useEffect(() => {
    if (!element || isDone) return;
    const options = { root, rootMargin, threshold: JSON.parse(thresholds) };
    const observer = new IntersectionObserver(
      (entries) => setInView(entries.at(-1)!.isIntersecting),
      options,
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [element, isDone, root, rootMargin, thresholds]);
  return { ref, inView, supported: true };
}
