/** Parameters that only analytics read stay in the visitor's address bar, and out of the page and its cache key. */

const TRACKING =
  /^(utm_\w+|fbclid|gclid|gbraid|wbraid|dclid|gad_\w+|msclkid|twclid|ttclid|yclid|igshid|srsltid|mc_[ce]id|_ga|_gl|_hsenc|_hsmi|mkt_tok)(=|$)/;

export function splitTracking(given: string): { link: string; tracking: string } {
  const at = given.indexOf("?");
  if (at < 0) return { link: given, tracking: "" };
  const pairs = given.slice(at + 1).split("&");
  const kept = pairs.filter((pair) => pair && !TRACKING.test(pair)).join("&");
  return {
    link: given.slice(0, at) + (kept && `?${kept}`),
    tracking: pairs.filter((pair) => TRACKING.test(pair)).join("&"),
  };
}
