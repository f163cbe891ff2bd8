const PACKAGES: Record<string, string> = {
  frontity: "frontis",
  "@frontity/connect": "frontis",
  "@frontity/error": "frontis",
  "@frontity/types": "frontis/types",
  "@frontity/components": "frontis/components",
  "@frontity/hooks": "frontis/hooks",
  "@frontity/router": "frontis/router",
  "@frontity/tiny-router": "frontis/router",
  "@frontity/source": "frontis/source",
  "@frontity/wp-source": "frontis/source",
  "@frontity/html2react": "frontis/html2react",
  "@frontity/comments": "frontis/comments",
  "@frontity/wp-comments": "frontis/comments",
};

/** Our own name for an import of Frontis or of Frontity; undefined for any other. */
export function ownName(specifier: string): string | undefined {
  const [, name = "", rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  if (name === "frontis") return specifier;
  if (!Object.hasOwn(PACKAGES, name)) return undefined;
  return (
    PACKAGES[name] +
    rest
      .replace(/(\/src)?(\/index)?(\.[jt]sx?)?$/, "")
      .replace(/^\/types\/.*/, "/types")
      .replace(/^(\/link)\/types$/, "$1")
  );
}

/** Frontity's packages whose work is built in, and which are therefore passed over. */
export const SUPERSEDED = ["@frontity/yoast", "@frontity/head-tags"];
