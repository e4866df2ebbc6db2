import { BaseSequencer, type TestSpecification } from "vitest/node";

const SLOW = [
  /\/node\/test\/end-to-end\.test/,
  /\/magnetics\/test\/bad-rows\.test/,
  /\/test\/soak\.test/,
];

/** Without the times of an earlier run, a slow file could start last and leave the cores idle. */
export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      SLOW.some((pattern) => pattern.test(moduleId)) ? 0 : moduleId.includes("/apps/") ? 1 : 2;
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}
