const URL_IN_CSS = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]*))\s*\)/gi;

/** Puts what `edit` gives in the place of each address in some CSS. It gets them resolved against `base`. */
export const editUrls = (css: string, base: string, edit: (url: string) => string | undefined): string =>
  css.replace(URL_IN_CSS, (whole, double?: string, single?: string, bare?: string) => {
    const given = double ?? single ?? bare!;
    const url = /^(data:|#|$)/i.test(given) ? undefined : URL.parse(given, base)?.href;
    const edited = url && edit(url);
    return edited ? `url(${JSON.stringify(edited)})` : whole;
  });

/** For a sheet's text that goes into a page. */
export const withAbsoluteUrls = (css: string, base: string): string => editUrls(css, base, (url) => url);
