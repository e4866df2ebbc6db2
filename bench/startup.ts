import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, type Row } from "./report.js";

const TCM = fileURLToPath(new URL("../apps/cli/dist/tcm.cjs", import.meta.url));

function millisecondsOf(args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - start;
}

export async function* startup(): AsyncGenerator<Row> {
  const rounds = Array.from({ length: 40 }, () => ({
    bare: millisecondsOf(["-e", ""]),
    help: millisecondsOf([TCM, "--help"]),
  }));
  const bare = median(rounds.map((round) => round.bare));
  const help = median(rounds.map((round) => round.help));
  yield {
    what: "`tcm --help`",
    result: `${help.toFixed(0)} ms, ${(help / bare).toFixed(2)}×`,
    baseline: `bare \`node\`: ${bare.toFixed(0)} ms`,
    target: "at most 2×",
    met: help <= 2 * bare,
  };
}
