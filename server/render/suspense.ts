/** How `renderToString` says that something suspended. React has no API for that, so its words are matched here alone. */

/** The mark of a Suspense boundary that could not be finished at once. */
export const hasUnfinishedBoundary = (html: string): boolean => html.includes("<!--$!-->");

/** What is thrown when a component suspends outside any boundary. */
export const isSuspension = (error: unknown): boolean => /suspended while responding/.test(String(error));
