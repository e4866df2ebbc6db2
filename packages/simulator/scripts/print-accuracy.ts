/** Prints the accuracy table. Exits 1 if a 95th percentile misses its target. */
import { parseArgs } from "node:util";
import { measureAccuracy, TARGETS, type Conditions } from "./accuracy.js";

const { values } = parseArgs({
  options: {
    hosts: { type: "string", default: "200" },
    operator: { type: "string", default: "careful" },
    "accel-error": { type: "string", default: "0.001" },
  },
});
const hosts = Number(values.hosts);
if (!Number.isInteger(hosts) || hosts < 1)
  throw new Error("--hosts must be a whole number above 0.");
const summaries = await measureAccuracy(hosts, {
  operator: values.operator as Conditions["operator"],
  accelError: Number(values["accel-error"]),
});

console.log("| After | Target | Median | 95th percentile | Worst | Failing scores |");
console.log("| --- | --- | --- | --- | --- | --- |");
for (const { row, median, p95, worst, rejected } of summaries) {
  const degrees = [median, p95, worst].map((error) => `${error.toFixed(2)}°`).join(" | ");
  console.log(`| ${row} | ${TARGETS[row]}° | ${degrees} | ${rejected} of ${hosts} |`);
  if (!(p95 < TARGETS[row])) process.exitCode = 1;
}
