export interface Sheet {
  /** WordPress's id for it, such as `global-styles-inline-css`. */
  id: string;
  /** Its address, or else its text. */
  url?: string;
  css?: string;
  media?: string;
  /** Whether it is a classic theme's own, of which content gets only the variables and the palette. */
  isOfTheme?: boolean;
}

/** What of its page a post's content needs in order to look as it does there. */
export interface Surroundings {
  sheets: Sheet[];
  htmlClass: string;
  bodyClass: string;
  /** The elements between the body and the content, outermost first. */
  line: Array<{ className: string; style: string }>;
  isBlockTheme: boolean;
  /** Whether the page has a title outside the content. */
  hasTitle: boolean;
}

/** The page of a plain post, which stands in for the pages of other posts like it. */
export interface SamplePage extends Surroundings {
  type: string;
  template: string;
  /** The blocks whose rules it has. WordPress prints a block's rules only where it is used. */
  blocks: string[];
  /** The scripts that the site puts on such a page, whatever its content. */
  handles: string[];
  /** False for a designed post, on a site that has no other. Its `handles` then say nothing. */
  isPlain: boolean;
}
