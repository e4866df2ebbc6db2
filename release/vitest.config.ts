import { defineConfig } from "vitest/config";
import { countReporter } from "../test/count-reporter.js";

export default defineConfig({
  test: {
    include: ["test/*.test.ts"],
    reporters: ["default", countReporter("release")],
    maxWorkers: 3,
    maxConcurrency: 3,
    testTimeout: 300_000,
    // The set-up of two suites installs and builds the whole repository.
    hookTimeout: 1_200_000,
    chaiConfig: { truncateThreshold: 100 },
  },
});
