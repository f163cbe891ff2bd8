import { decodeHTML } from "entities/decode";

/** Turns HTML entities into their characters. Tags are left as they are. */
export const decode = (text: string): string => decodeHTML(String(text ?? ""));
