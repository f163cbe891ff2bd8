import { useConnect } from "frontis";
import Image from "frontis/components/image";
import type { ReactNode } from "react";
import {
  useShopViewQuery,
  type PricesFragment,
  type ProductPictureFragment,
  type ShopViewFragment,
} from "../graphql.generated.ts";
import type { Packages } from "../types.ts";

export function useShopView(): ShopViewFragment | undefined {
  const { source, router } = useConnect<Packages>().state;
  return useShopViewQuery({ variables: { link: source.get(router.link).link } }).data?.route;
}

export function Price({
  offer: { price, regularPrice, highestPrice },
}: {
  offer: PricesFragment;
}): ReactNode {
  return (
    <p className="shop-price">
      {!highestPrice && Number(regularPrice.amount) > Number(price.amount) && (
        <del>{regularPrice.formatted}</del>
      )}{" "}
      <b>{highestPrice ? `${price.formatted} – ${highestPrice.formatted}` : price.formatted}</b>
    </p>
  );
}

export function Picture({
  media,
  sizes,
  isLead,
}: {
  media?: ProductPictureFragment | null;
  sizes: string;
  isLead: boolean;
}): ReactNode {
  if (!media) return <div className="shop-picture" />;
  const { sourceUrl, srcSet, altText, width, height } = media;
  return (
    <Image
      className="shop-picture"
      src={sourceUrl}
      srcSet={srcSet ?? undefined}
      sizes={sizes}
      alt={altText}
      width={width ?? undefined}
      height={height ?? undefined}
      loading={isLead ? "eager" : "lazy"}
    />
  );
}
