import { Head } from "frontis";
import type { ReactNode } from "react";
import type { FrameQuery } from "../graphql.generated.ts";

type Design = NonNullable<FrameQuery["site"]["design"]>;

/** Sets the theme's variables to a block theme's choices, so that the frame and the content look like one site. */
export default function SiteDesign({ design }: { design: Design }): ReactNode {
  const [paper, ink] = [design.background ?? "#fff", design.text ?? "#000"];
  const inked = (percent: number): string => `color-mix(in srgb,${ink} ${percent}%,${paper})`;
  const variables = {
    paper,
    ink,
    raised: inked(6),
    line: inked(14),
    "field-line": inked(55),
    muted: inked(76),
    accent: design.link ?? ink,
    // Red towards the text's colour, so that it can be read on any background.
    error: `color-mix(in srgb,#e5302a 65%,${ink})`,
    button: design.button ?? ink,
    "button-ink": design.buttonText ?? paper,
    sans: design.font,
    serif: design.headingFont,
    reading: design.font,
    weight: design.fontWeight,
    "heading-weight": design.headingWeight,
    measure: design.contentWidth,
    wide: design.wideWidth,
    // Some themes leave the sides to each template.
    gutter: design.gutter && !/^0\D*$/.test(design.gutter) ? design.gutter : undefined,
  };
  const declarations = Object.entries(variables).flatMap(([name, value]) =>
    value ? [`--frontis-${name}:${value}`] : [],
  );
  return <Head style={[{ cssText: `${design.fontFaces}html:root{${declarations.join(";")}}` }]} />;
}
