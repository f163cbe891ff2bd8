import Image from "frontis/components/image";
import type { ReactNode } from "react";
import type { PictureFragment } from "../graphql.generated.ts";

interface Props {
  media: PictureFragment;
  /** How wide it is shown, so that the browser takes the smallest file that will do. */
  sizes: string;
  /** Whether it is on screen from the start. */
  isLead: boolean;
}

export default function Picture({ media, sizes, isLead }: Props): ReactNode {
  return (
    <Image
      src={media.sourceUrl}
      srcSet={media.srcSet ?? undefined}
      sizes={media.srcSet ? sizes : undefined}
      alt={media.altText}
      width={media.width ?? undefined}
      height={media.height ?? undefined}
      loading={isLead ? "eager" : "lazy"}
      fetchPriority={isLead ? "high" : undefined}
    />
  );
}
