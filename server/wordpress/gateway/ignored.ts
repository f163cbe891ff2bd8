/** Cookies and parameters that make no difference to a page. Any other may, so a name that is missing here costs only speed. */

/** Those of analytics, advertising, CDNs and wp-admin. `*` stands for any ending. */
const COOKIES = `_ga _ga_* _gac_* _gat* _gid _gcl_* _dc_gtm_* __utm* __gads __gpi __eoi FPID FPLC FPAU _fbp _fbc _ttp _tt_enable_cookie ttcsid*
  _pin_unauth _epik _rdt_uuid _scid* _twclid _uetsid _uetvid _clck _clsk _hj* _pk_* mtm_* _ym_* __hstc __hssc __hssrc hubspotutk messagesUtk
  ajs_* amp_* AMP_* mp_* ph_* _mkto_trk __kla_id intercom-* tk_* sbjs_* __stripe_* __cf_bm __cflb _cfuvid cf_clearance _vercel_* __vdpl
  wordpress_test_cookie wp-settings-* wp-saving-post wp_lang`;

/** Those that campaigns and newsletters add to a link. An affiliate's, such as `ref`, is read by plugins, and is not among them. */
const PARAMETERS = `utm_* mtm_* pk_campaign pk_kwd pk_keyword pk_source pk_medium pk_content pk_cid piwik_* matomo_* fbclid gclid gclsrc gbraid
  wbraid dclid gad_* srsltid _ga _gl msclkid twclid ttclid yclid ysclid _openstat igshid igsh li_fat_id epik rdt_cid ScCid mc_cid mc_eid
  _hsenc _hsmi __hstc __hssc __hsfp hsa_* hsCtaTracking mkt_tok ck_subscriber_id sh_kit _kx _ke ml_subscriber ml_subscriber_hash vgo_ee
  vero_id vero_conv _bhlid __s oly_anon_id oly_enc_id dm_i omnisendContactID ss_source ss_campaign_* ss_email_id s_kwcid ef_id`;

export interface Ignored {
  cookies: RegExp;
  parameters: RegExp;
}

function patternOf(builtIn: string, own: string[]): RegExp {
  const names = [...builtIn.split(/\s+/), ...own];
  return new RegExp(
    `^(${names.map((name) => name.replace(/\W/g, (sign) => (sign === "*" ? ".*" : `\\${sign}`))).join("|")})$`,
  );
}

/** The built-in names, with those that the site's owner lists. */
export const ignoring = (cookies: string[] = [], parameters: string[] = []): Ignored => ({
  cookies: patternOf(COOKIES, cookies),
  parameters: patternOf(PARAMETERS, parameters),
});

const BUILT_IN = ignoring();

/** Ignored parameters stay in the visitor's address bar, and out of the page and its cache key. */
export function splitIgnored(
  given: string,
  { parameters }: Ignored = BUILT_IN,
): { link: string; ignored: string } {
  const at = given.indexOf("?");
  if (at < 0) return { link: given, ignored: "" };
  const pairs = given
    .slice(at + 1)
    .split("&")
    .filter(Boolean);
  const isIgnored = (pair: string): boolean =>
    parameters.test([...new URLSearchParams(pair).keys()][0] ?? "");
  const kept = pairs.filter((pair) => !isIgnored(pair)).join("&");
  return { link: given.slice(0, at) + (kept && `?${kept}`), ignored: pairs.filter(isIgnored).join("&") };
}
