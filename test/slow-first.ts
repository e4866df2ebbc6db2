import { BaseSequencer, type TestSpecification } from "vitest/node";

/** Files that take half a minute or more, most of it waiting for a module in real time. */
const SLOW =
  /\/(cli\/test\/(doctor|calibrate|config)|studio\/test\/(calibration|page)|test\/soak)\.test/;

/** Without the times of an earlier run, a slow file could start last and leave the cores idle. */
export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      SLOW.test(moduleId) ? 0 : moduleId.includes("/apps/") ? 1 : 2;
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}
