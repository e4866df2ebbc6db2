import type { Reporter } from "vitest/node";

/** Ends a run with one plain line for logs. A suite that fails outside its tests is a failure too. */
export function countReporter(label: string): Reporter {
  return {
    onTestRunEnd(modules, unhandledErrors) {
      const tests = modules.flatMap(({ children }) => [...children.allTests()]);
      const suites = modules.flatMap((module) => [module, ...module.children.allSuites()]);
      const count = (state: string) => tests.filter((test) => test.result().state === state).length;
      const broken = suites.filter((suite) => suite.errors().length > 0).length;
      const failed = count("failed") + broken + unhandledErrors.length;
      const skipped = count("skipped") + count("pending");
      console.log(`${label}: ${count("passed")} passed, ${failed} failed, ${skipped} skipped`);
    },
  };
}
