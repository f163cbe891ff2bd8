import { setFlagsFromString } from "node:v8";

/**
 * On a machine with memory to spare, V8 lets garbage grow to three times what is in use. This holds for the whole
 * process, so only a command that owns its process may call it.
 */
export const limitGarbage = (percentOfUsed = 100): void =>
  setFlagsFromString(`--heap-growing-percent=${percentOfUsed}`);
