// `node --import` this to move a server's clock on from outside: each line of its input is a number of milliseconds.
import { subscribe } from "node:diagnostics_channel";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

let ahead = 0;
const [date, elapsed] = [Date.now, performance.now.bind(performance)];
const [start, rate] = [date(), Number(process.env.CLOCK_RATE ?? 1)];
Date.now = () => start + Math.round((date() - start) * rate) + ahead;
performance.now = () => elapsed() + ahead;

let [open, begun] = [0, 0];
subscribe("http.client.request.start", ({ request }) => {
  [open, begun] = [open + 1, begun + 1];
  request.once("close", () => open--);
});

/** A request that is under way while the clock jumps would seem to have taken all that time. */
async function quiet() {
  for (let seen; open || seen !== begun; await sleep(150)) seen = begun;
}

createInterface(process.stdin).on("line", async (milliseconds) => {
  await quiet();
  ahead += Number(milliseconds);
  console.log(`The clock is ${ahead} ms ahead.`);
});
process.stdin.unref();
