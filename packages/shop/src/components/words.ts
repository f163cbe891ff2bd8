import { useConnect } from "frontis";
import type { Packages } from "../types.ts";

/** Gives an English text as the settings word it, with `{count}` filled in. */
export function useWords(): (text: string, count?: number) => string {
  const { words } = useConnect<Packages>().state.shop;
  return (text, count) => (words[text] ?? text).replace("{count}", String(count));
}
