import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { countReporter } from "./test/count-reporter.js";

const packages = fileURLToPath(new URL("./packages/", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests import sources, so a test may use any package without making a dependency cycle.
    alias: [
      { find: /^@tcm-compass\/([a-z]+)$/, replacement: `${packages}$1/src/index.ts` },
      { find: /^@tcm-compass\/([a-z]+)\/([a-z]+)$/, replacement: `${packages}$1/src/$2/index.ts` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    reporters: ["default", countReporter("tests")],
    // Much of the suite waits on ptys and child processes, so a small machine has room for more.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
