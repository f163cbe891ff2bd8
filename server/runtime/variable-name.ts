/** The environment variable that sets an option: `cacheTtl` is `FRONTITY_CACHE_TTL`. */
export const variableName = (option: string): string =>
  `FRONTITY_${option.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
