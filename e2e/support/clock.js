// `node --import` this to move a server's clock on from outside: each line of its input is a number of milliseconds.
import { createInterface } from "node:readline";

let ahead = 0;
const [date, elapsed] = [Date.now, performance.now.bind(performance)];
Date.now = () => date() + ahead;
performance.now = () => elapsed() + ahead;

createInterface(process.stdin).on("line", (milliseconds) => {
  ahead += Number(milliseconds);
  console.log(`The clock is ${ahead} ms ahead.`);
});
process.stdin.unref();
