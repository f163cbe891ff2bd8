/** Thrown by a handler to give its link an error status. */
export class ServerError extends Error {
  override name = "ServerError";

  constructor(
    message: string,
    readonly status: number,
    readonly statusText: string = message,
  ) {
    super(message);
  }
}
