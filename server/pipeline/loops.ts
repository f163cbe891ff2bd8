import { PublicError } from "../runtime/errors.ts";
import { LOOP_MESSAGE, OWN_REQUEST_HEADER, PASSED_HEADER } from "../wordpress/transport/exchange.ts";
import type { Incoming } from "./visit.ts";

/** A server whose source is its own address would ask itself without end. */
export function refuseLoops({ request }: Incoming): undefined {
  if (request.headers.has(OWN_REQUEST_HEADER) || request.headers.has(PASSED_HEADER))
    throw new PublicError(LOOP_MESSAGE, 508, "LOOP_DETECTED");
}
