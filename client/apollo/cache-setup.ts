/** `frontis/apollo`: for an Apollo Client of your own. It needs neither React nor our store. */
export { cacheOptions } from "./policies.ts";
export type { CacheShape } from "../../schema/cache-keys.ts";
