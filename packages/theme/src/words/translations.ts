import type { Words } from "../types.ts";
import { ar } from "./ar.ts";
import { de } from "./de.ts";
import { es } from "./es.ts";
import { fr } from "./fr.ts";
import { ja } from "./ja.ts";
import { pt } from "./pt.ts";

/** By language code. These translations are machine-made. */
export const translations: Record<string, Words | undefined> = { ar, de, es, fr, ja, pt };
