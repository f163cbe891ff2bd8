import attributesToProps from "html-react-parser/lib/attributes-to-props";

type Props = Record<string, unknown>;

// Names that mean something to React or Emotion, or that React refuses to write.
const UNUSABLE = /^(ref|key|css|children|dangerouslysetinnerhtml|innerhtml)$|^[^a-z_:]|[^\w:.-]/i;

/** One declaration at a time, so that a broken one costs only itself, as in the browser. */
function styleProps(text: string): Props {
  const declarations =
    text.replace(/\/\*.*?(\*\/|$)/gs, "").match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g) ?? [];
  const entries = declarations.flatMap((declaration) => {
    const [, name, value] = /^\s*(--[\w-]+|-?[a-z][a-z-]*)\s*:\s*(\S.*)$/is.exec(declaration) ?? [];
    if (!name || !value) return [];
    const camel = name
      .toLowerCase()
      .replace(/^-ms-/, "ms-")
      .replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    return [[name.startsWith("--") ? name : camel, value.trim()]];
  });
  return Object.fromEntries(entries);
}

const finished = new WeakSet<Element>();

/** What the server sent may have loaded before its handler was there. Setting the source again gives one new event. */
function repeatLoad(element: Element): void {
  const source = element.getAttribute("src");
  if (source && (element as HTMLImageElement).complete !== false) element.setAttribute("src", source);
}

/** React's props for an element's attributes. */
export function toProps(name: string, attributes: Record<string, string>): Props {
  const isCustom = name.includes("-");
  const plain: Record<string, string> = {};
  // React drops `onclick="…"`, and cannot set `!important`. Those go on the element once it is there.
  const late: Array<[string, string]> = [];
  for (const [attribute, value] of Object.entries(attributes)) {
    if (UNUSABLE.test(attribute) || (attribute === "src" && !value)) continue;
    if (/^on./.test(attribute) || (attribute === "style" && /!\s*important/i.test(value)))
      late.push([attribute, value]);
    else if (attribute !== "style") plain[attribute] = value;
    // In the browser React sets only the property, and some browsers want the attribute before they play by themselves.
    if (attribute === "muted") late.push([attribute, value]);
  }
  const { class: className, ...others } = plain;
  const props: Props = isCustom
    ? { ...others, ...(className === undefined ? {} : { className }) }
    : attributesToProps(plain, name);
  if (attributes.style) props.style = styleProps(attributes.style);
  if ("inert" in props && !isCustom) props.inert = true;
  if ("contentEditable" in props) props.suppressContentEditableWarning = true;
  // A custom element's own script may have changed it before hydration.
  if (isCustom || late.length) props.suppressHydrationWarning = true;
  if (late.length)
    props.ref = (element: Element | null): void => {
      if (!element || finished.has(element)) return;
      finished.add(element);
      for (const [attribute, value] of late) element.setAttribute(attribute, value);
      if (attributes.onload || attributes.onerror) repeatLoad(element);
    };
  return props;
}
