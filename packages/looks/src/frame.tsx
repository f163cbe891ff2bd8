import { connect, dataKey, Head, useConnect } from "frontis";
import type { FrameProps } from "frontis/html2react";
import { useEffect, useMemo, type CSSProperties, type ReactNode } from "react";
import { chosenLooks, findStyled, hasScripts } from "./find-looks.ts";
import { sheetTag } from "./sheets.ts";
import type { Packages } from "./types.ts";

function styleOf(text: string): CSSProperties {
  const camel = (name: string): string =>
    name.startsWith("--") ? name : name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(
    Array.from(text.matchAll(/([\w-]+)\s*:\s*((?:\([^)]*\)|[^;])+)/g), ([, name, value]) => [
      camel(name!),
      value,
    ]),
  );
}

/** React writes no inline handler and no `!important`. A Contact Form 7 form works only as our component writes it. */
const needsOwnMarkup = (html: string): boolean =>
  /<[^>]+(\son[a-z]+=|!\s*important)/i.test(html) && !html.includes("wpcf7-form");

/** Puts a post's content inside its wrappers, with its styles and scripts. Any other HTML passes through. */
function Frame({ html, render }: FrameProps): ReactNode {
  const store = useConnect<Packages>();
  const { state, libraries } = store;
  const { route, isCurrent } = findStyled(store, html);
  const isServer = state.frontity.platform === "server";
  const runsScripts = isCurrent && hasScripts(route);
  // WordPress's scripts expect a page that has just loaded.
  const needsLoad =
    runsScripts &&
    !isServer &&
    state.router?.previous !== undefined &&
    dataKey(state.router?.link ?? "") !== dataKey(state.frontity.initialLink);
  useEffect(() => void (needsLoad && location.reload()), [needsLoad]);
  const content = !route || route.pageLinks.length ? html : route.pageContent;
  const untouched = useMemo(() => ({ __html: content }), [content]);
  if (!route) return render({ html });
  if (needsLoad) return null;

  const { wrappers, css, filters, headHtml, endHtml, isStatic } = chosenLooks(
    route,
    state.looks.usesSiteDesign,
  );
  if (isServer) {
    // One of WordPress's own pages has its scripts already.
    const addsScripts = runsScripts && !state.frontity.parts;
    libraries.frontity.head.push(...route.stylesheets.map(sheetTag), addsScripts ? headHtml : "");
    libraries.frontity.scripts.push(addsScripts ? endHtml : "");
  }
  const scripts = !runsScripts ? undefined : isStatic ? "all" : "blocks";
  // While it hydrates, React keeps what the server sent for such an element, and it never looks inside.
  const inside =
    scripts === "all" && (!isServer || needsOwnMarkup(content))
      ? { dangerouslySetInnerHTML: untouched }
      : { children: render({ html: content, scripts }) };
  const [innermost, ...others] = wrappers.toReversed();
  return (
    <>
      {css && <Head style={[{ cssText: css }]} />}
      {others.reduce(
        (children, { className, style }) => (
          <div className={className} style={styleOf(style)} suppressHydrationWarning>
            {children}
          </div>
        ),
        <div
          className={`${innermost!.className} wp-innermost`}
          style={styleOf(innermost!.style)}
          suppressHydrationWarning
          {...inside}
        />,
      )}
      {filters && <div dangerouslySetInnerHTML={{ __html: filters }} />}
    </>
  );
}

export default connect(Frame, { injectProps: false });
