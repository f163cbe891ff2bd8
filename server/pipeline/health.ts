import { textAnswer } from "../runtime/answer.ts";
import type { Arrival, Step } from "./visit.ts";

export const health: Step<Arrival> = ({ url }) =>
  url.pathname === "/healthz" ? textAnswer(200, "ok") : undefined;
