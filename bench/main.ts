/** Runs the benchmarks named on the command line, or all but the long soak and swings, and prints a Markdown table. */
import { cpus } from "node:os";
import { decoding, scaling } from "./decode.js";
import { connecting, continuous, polling } from "./link.js";
import { printRow, type Row } from "./report.js";
import { soak } from "./soak/index.js";
import { startup } from "./startup.js";
import { swingAccuracy, swingSpeed } from "./swing.js";

const BENCHMARKS: Record<string, () => AsyncGenerator<Row>> = {
  decode: decoding,
  scaling,
  poll: polling,
  continuous,
  connect: connecting,
  startup,
  swing: swingAccuracy,
  "swing-speed": swingSpeed,
  soak,
};

const chosen =
  process.argv.length > 2
    ? process.argv.slice(2)
    : Object.keys(BENCHMARKS).filter((name) => name !== "soak" && !name.startsWith("swing"));
const unknown = chosen.filter((name) => !(name in BENCHMARKS));
if (unknown.length) {
  console.error(
    `No benchmark ${unknown.join(", ")}. There are: ${Object.keys(BENCHMARKS).join(", ")}.`,
  );
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
console.log("| What | Result | Baseline | Target | |\n| --- | --- | --- | --- | --- |");
for (const name of chosen) {
  for await (const row of BENCHMARKS[name]!()) {
    printRow(row);
    if (!row.met) process.exitCode = 1;
  }
}
