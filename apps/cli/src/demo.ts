/** What `npm start` runs: a few seconds from a simulated module, then how to read a real one. */
import { read } from "./actions/read.js";
import { reportFailure } from "./process/failure.js";
import { print } from "./terminal/output.js";

const SECONDS = 4;
const RATE = process.stdout.isTTY ? 15 : 4;
const DEVICES: Partial<Record<NodeJS.Platform, string>> = {
  win32: "COM3",
  darwin: "/dev/tty.usbserial-XXXX",
};

try {
  print("A simulated TCM on a boat:\n");
  await read({ port: "sim", rate: RATE, count: SECONDS * RATE });
  print(`
To read a real module, find its port and name it:
  npm run tcm -- ports
  npm run tcm -- read --port ${DEVICES[process.platform] ?? "/dev/ttyUSB0"}

For everything else:
  npm run tcm -- --help`);
} catch (error) {
  process.exitCode = reportFailure(error, false);
}
