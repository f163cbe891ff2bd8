import { useEffect, useRef, type ComponentProps, type ReactNode } from "react";
import { catchingLateListeners, fireLateListeners } from "./late-events.ts";

export interface ScriptProps extends Omit<ComponentProps<"script">, "children" | "ref"> {
  code?: string;
}

// An inline script often uses what the script before it loads, so they run in turn, as in a parsed page.
let previous: Promise<unknown> = Promise.resolve();
const LONGEST_WAIT = 5000;

function run(script: HTMLScriptElement, place: Element): Promise<unknown> | undefined {
  place.after(script);
  if (!script.src || script.hasAttribute("async") || script.noModule) return undefined;
  return new Promise((resolve) => {
    script.addEventListener("load", resolve);
    script.addEventListener("error", resolve);
    setTimeout(resolve, LONGEST_WAIT);
  });
}

/** Runs a script once in the browser, at its place in the page. The server's HTML holds nothing that runs. */
export default function Script({ code, ...props }: ScriptProps): ReactNode {
  const place = useRef<HTMLTemplateElement>(null);
  useEffect(() => {
    const script = document.createElement("script");
    for (const [name, value] of Object.entries(props)) {
      if (typeof value === "function") script.addEventListener(name.slice(2).toLowerCase(), value);
      else if (value === true || typeof value === "string")
        script.setAttribute(name === "className" ? "class" : name, value === true ? "" : value);
    }
    script.text = code ?? "";
    let isMounted = true;
    const turn = (previous = previous
      .then(async () => isMounted && catchingLateListeners(() => run(script, place.current!)))
      .catch(console.error));
    void turn.then(() => turn === previous && fireLateListeners());
    return () => {
      isMounted = false;
      script.remove();
    };
    // Other props do not make it another script.
  }, [code, props.src]);
  return <template ref={place} />;
}
