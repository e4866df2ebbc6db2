/** Measures, on a pty, what waking after the binding adds to a read, and what an idle port costs. */
import { setTimeout as delay } from "node:timers/promises";
import { openTerminal } from "../../simulator/dist/node/terminal.js";
import { isPosix, loadBinding } from "../dist/binding.js";
import { readAll } from "../dist/serial-io.js";

const READS = 2000;
const IDLE_MS = 10_000;

const terminal = await openTerminal(38400);
const port = await (await loadBinding()).open({ path: terminal.path, baudRate: 38400 });
if (!isPosix(port)) throw new Error("This needs a POSIX system.");

let calledBackAt = 0;
port.poller.on("readable", () => (calledBackAt = performance.now()));
const lags: number[] = [];
void readAll(port, {
  data: () => void lags.push(performance.now() - calledBackAt),
  failed() {},
  signal: new AbortController().signal,
});
while (lags.length < READS) {
  terminal.write(Uint8Array.of(1));
  await delay(2);
}
lags.sort((a, b) => a - b);
const lagAt = (share: number): string => lags[Math.floor(share * READS)]!.toFixed(3);
console.log(`Node ${process.versions.node}, from the binding's callback to the bytes:`);
console.log(`median ${lagAt(0.5)} ms, 99th percentile ${lagAt(0.99)} ms`);

const before = process.cpuUsage();
await delay(IDLE_MS);
const { user, system } = process.cpuUsage(before);
console.log(`Idle: ${((user + system) / 1000).toFixed(1)} ms of CPU in ${IDLE_MS / 1000} s`);
await port.close();
await terminal.close();
