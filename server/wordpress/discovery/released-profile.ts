/** Reads the profile that an earlier release left in Redis, so that an upgrade during an outage of WordPress loses no page. */
import type { Source } from "../rest/source.ts";
import type { PageFindings, Profile } from "../site/profile.ts";

type Released = Omit<Profile, "blocked" | "pages"> & {
  doubts: string[];
  pages?: Omit<PageFindings, "samples"> & { specimens: PageFindings["samples"] };
};

export async function releasedProfile({ cache, id }: Source): Promise<Profile | undefined> {
  const entry = (await cache.shared?.entries.get(`profile ${id}`)) as { value: Released } | undefined;
  // A refused account was stored under the same key.
  if (!entry?.value.pages) return undefined;
  const {
    doubts,
    pages: { specimens, ...pages },
    ...others
  } = entry.value;
  return { ...others, blocked: doubts, pages: { ...pages, samples: specimens } };
}
