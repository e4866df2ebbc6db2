import { defineConfig } from "vitest/config";
import { countReporter } from "../../test/count-reporter.js";

export default defineConfig({
  test: {
    reporters: ["verbose", countReporter("hosts")],
    maxWorkers: 2,
    // A first `npm start` installs and builds the whole repository.
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
});
