import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { countReporter } from "./test/count-reporter.js";
import { SlowFirst } from "./test/slow-first.js";

const packages = fileURLToPath(new URL("./packages/", import.meta.url));

const ALL = ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"];
/** These mock no module, so they can share workers, and need not each load the packages again. */
const LIBRARIES = "packages/{core,doctor,fixtures,formats,magnetics,simulator}/test/**/*.test.ts";

/** These run on a board's driver too. */
const BEHAVIOURS = [
  "packages/core/test/{age,calibration,connect,family,guest,odd-links,readings,restarts,saves,settings}.test.ts",
  "test/soak.test.ts",
];

declare module "vitest" {
  interface ProvidedContext {
    driver: "board";
  }
}

// No test uses TLS, and with this set every Node that a test starts would first load certificates.
delete process.env.NODE_EXTRA_CA_CERTS;

export default defineConfig({
  resolve: {
    // Tests import sources, so a test may use any package without making a dependency cycle.
    alias: [
      { find: /^@tcm-compass\/([a-z]+)$/, replacement: `${packages}$1/src/index.ts` },
      { find: /^@tcm-compass\/([a-z]+)\/([a-z]+)$/, replacement: `${packages}$1/src/$2/index.ts` },
    ],
  },
  test: {
    projects: [
      { extends: true, test: { name: "hosts", include: ALL, exclude: [LIBRARIES] } },
      { extends: true, test: { name: "libraries", include: [LIBRARIES], isolate: false } },
      {
        extends: true,
        test: { name: "board", include: BEHAVIOURS, isolate: false, provide: { driver: "board" } },
      },
    ],
    reporters: ["default", countReporter("tests")],
    // Much of the suite waits on modules in real time, so it takes this many to fill two cores.
    maxWorkers: Math.max(8, availableParallelism() - 1),
    sequence: { sequencer: SlowFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
