import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import shared from "../vitest.config.js";
import { countReporter } from "./count-reporter.js";

/** The slow tests that drive a real browser or process in real time. */
export default defineConfig({
  resolve: shared.resolve,
  test: {
    include: ["{packages,apps}/*/test/**/*.e2e.ts"],
    reporters: ["default", countReporter("e2e")],
    // With more, a module's replies and a page's timers come late.
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
