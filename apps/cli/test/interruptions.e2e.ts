import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { needsPosix } from "@tcm-compass/fixtures/posix";
import { readLog, type FamilyLogRow } from "@tcm-compass/formats";
import { Simulator } from "@tcm-compass/simulator";
import { serveTcp } from "@tcm-compass/simulator/node";
import { expect, it, onTestFinished } from "vitest";
import { scratchDirectory, startTcm } from "./cli.js";
import { eventually, serveModule } from "./serve.js";

const QUICK = { saved: { firTaps: 0 } };

/** Starts a command that logs, and waits for its first row. */
async function logging(command: string[], options = {}) {
  const module = await serveModule({ ...QUICK, ...options });
  const path = join(scratchDirectory(), "log.csv");
  const run = startTcm([...command, path, ...module.port]);
  await eventually(() => expect(existsSync(path)).toBe(true));
  const rowsOnce = (heading: number) =>
    eventually(async () => {
      const rows: FamilyLogRow[] = [];
      await readLog(readFileSync(path), (row) => rows.push(row));
      expect(rows.at(-1)!.heading).toBeCloseTo(heading, 1);
      return rows;
    });
  async function swapFor(model: string) {
    await module.server.close();
    const other = new Simulator({ ...QUICK, model, noise: 0, pose: { heading: 200 } });
    const server = await serveTcp(other, { port: Number(new URL(module.server.address).port) });
    onTestFinished(() => server.close());
  }
  return { ...module, run, rowsOnce, swapFor };
}

it.each(["log", "bridge --log"])("%s names another unit, and marks its first row", async (text) => {
  const { run, rowsOnce, swapFor } = await logging(text.split(" "));
  await swapFor("seatrax");
  const first = (await rowsOnce(200)).find(({ heading }) => heading! > 199);
  expect(first).toMatchObject({ gap: expect.any(Number), otherUnit: "SeaTRAX (TCTA s901)" });
  await run.waitFor(/warning: Another module is now on the port: SeaTRAX/, "stderr");
  expect(run.output.stderr).not.toContain("is back");
});

it("ends on another unit that lacks a component, where reconnecting cannot help", async () => {
  const { run, swapFor } = await logging(["log"], { model: "trax2" });
  await swapFor("tcm-xb");
  const stderr = expect.stringMatching(/Another module.*error: The TCM XB has no headingStatus/s);
  expect(await run.done).toMatchObject({ status: 1, stderr });
});

it("the bridge passes on no heading from during a stall, and tells of the gap", async () => {
  needsPosix("a signal");
  const { run, simulator, rowsOnce } = await logging(["bridge", "--mode", "continuous", "--log"]);
  run.child.kill("SIGSTOP");
  await delay(200);
  simulator.setPose({ heading: 50 });
  await delay(3000);
  simulator.setPose({ heading: 200 });
  run.child.kill("SIGCONT");
  const rows = await rowsOnce(200);
  expect(rows.filter(({ heading }) => Math.round(heading!) === 50)).toEqual([]);
  expect(rows.find(({ heading }) => heading! > 199)!.gap).toBeGreaterThan(3);
  await run.waitFor(/No reading for [\d.]+ s: this program was held up/, "stderr");
});
