import { PublicError } from "../runtime/errors.ts";
import { OWN_REQUEST_HEADER } from "../wordpress/transport/exchange.ts";
import type { Arrival } from "./visit.ts";

/** A server whose source is its own address would ask itself without end. */
export function refuseLoops({ request }: Arrival): undefined {
  if (request.headers.has(OWN_REQUEST_HEADER))
    throw new PublicError("This is a Frontis server, and not WordPress.", 508, "LOOP_DETECTED");
}
