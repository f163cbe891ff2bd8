/** Stands in for `http.ts`, which is loaded with Apollo at the first request. */
import { OperationError, type Execute } from "./graphql.ts";
import { loadApollo } from "./library.lazy.ts";

export const httpExecute =
  (endpoint: string): Execute =>
  async (...operation) => {
    const [http] = await Promise.all([import("./http.ts"), loadApollo()]).catch(() => {
      throw new OperationError("The server could not be reached. Check your connection.", "NETWORK_ERROR");
    });
    return http.httpExecute(endpoint)(...operation);
  };
