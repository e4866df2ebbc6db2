import { defineConfig } from "vitest/config";
import shared from "../../vitest.config.js";
import { countReporter } from "../count-reporter.js";

/** Checks against other people's programs, which `npm test` cannot count on having. */
export default defineConfig({
  resolve: shared.resolve,
  test: {
    include: ["test/consumers/*.check.ts"],
    reporters: ["verbose", countReporter("consumers")],
    maxWorkers: 1,
    testTimeout: 300_000,
    hookTimeout: 1_200_000,
  },
});
