interface Vendors {
  grecaptcha?: {
    ready(callback: () => void): void;
    execute(key: string, options: { action: string }): Promise<string>;
  };
  turnstile?: {
    render(element: Element, options: object): string;
    reset(id: string): void;
    remove(id: string): void;
  };
}

const PATIENCE = 15_000;
const scripts = new Map<string, Promise<unknown>>();

async function vendor<Name extends keyof Vendors>(
  name: Name,
  src: string,
): Promise<NonNullable<Vendors[Name]>> {
  if (!(window as Vendors)[name] && !scripts.has(src))
    scripts.set(
      src,
      new Promise((onload, onerror) =>
        document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })),
      ),
    );
  await scripts.get(src)?.catch(() => scripts.delete(src));
  const loaded = (window as Vendors)[name];
  if (!loaded)
    throw new Error(
      "The spam check could not be loaded. Check your connection and any content blocker, then try again.",
    );
  return loaded;
}

export const loadRecaptcha = (siteKey: string): Promise<NonNullable<Vendors["grecaptcha"]>> =>
  vendor("grecaptcha", `https://www.google.com/recaptcha/api.js?render=${encodeURIComponent(siteKey)}`);

export const loadTurnstile = (): Promise<NonNullable<Vendors["turnstile"]>> =>
  vendor("turnstile", "https://challenges.cloudflare.com/turnstile/v0/api.js?render=explicit");

/** A token is good for one submission and two minutes, so it is made at the last moment. */
export function recaptchaToken(siteKey: string): Promise<string> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("The spam check did not answer. Try again.")), PATIENCE);
    loadRecaptcha(siteKey).then(
      (recaptcha) =>
        recaptcha.ready(() => recaptcha.execute(siteKey, { action: "contactform" }).then(resolve, reject)),
      reject,
    );
  });
}
