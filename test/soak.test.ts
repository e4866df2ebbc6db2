import { describe, expect, inject, test } from "vitest";
import { soakOperations } from "../bench/soak/operations.js";
import { soakStreaming } from "../bench/soak/streaming.js";
import { connectBoard } from "../packages/espruino/test/support/as-host.js";
import { trials } from "./trials.js";

const board = inject("driver") === "board" ? connectBoard : undefined;

// `npm run bench -- soak` runs the same at full length.
const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);

test("under random faults every call settles, with its own reply and no wrong value", async () => {
  const count = trials(10, 100);
  let succeeded = 0;
  for (const seed of seeds(count)) {
    const result = await soakOperations(seed, 200, board);
    expect(result.violations).toEqual([]);
    succeeded += result.succeeded;
  }
  // A driver that failed every call would break no other rule.
  expect(succeeded).toBeGreaterThan(0.7 * count * 200);
}, 300_000);

// A sync read takes the module 0.1 s, and the driver's margin comes on top.
describe.each([
  ["poll", 10, ["tcm-xb", "trax2", "tcm5"]],
  ["continuous", 10, ["tcm-xb", "prime", "trax"]],
  ["sync", 8.5, ["tcm-xb", "seatrax"]],
])("a long %s stream under faults", (mode, rate, models) => {
  test.each(models)("from a %s", async (model) => {
    const hours = trials(10, 30) / 60;
    const seed = 1 + models.indexOf(model);
    const { violations, readings, gaps } = await soakStreaming(seed, model, mode, hours, { board });
    expect(violations).toEqual([]);
    // A board starts again from a greeting after each lost reply.
    expect(readings).toBeGreaterThan((board ? 0.7 : 0.8) * rate * 3600 * hours);
    if (!board) expect(gaps).toBeGreaterThan(0);
  });
});
