import { Suspense, use } from "react";
import { renderToString } from "react-dom/server";
import { hasUnfinishedBoundary, isSuspension } from "./suspense.ts";

const never = new Promise(() => undefined);
const Waiting = () => use(never);
const Broken = () => null.length;

function errorOf(element) {
  try {
    renderToString(element);
  } catch (error) {
    return error;
  }
}

test("React still words a suspension as we expect, and another error differently", () => {
  expect([<Waiting />, <Broken />].map(errorOf).map(isSuspension)).toEqual([true, false]);
});

test("React still marks an unfinished boundary as we expect, and a finished one differently", () => {
  const pages = [<Waiting />, <p />].map((child) => renderToString(<Suspense>{child}</Suspense>));
  expect(pages.map(hasUnfinishedBoundary)).toEqual([true, false]);
});
