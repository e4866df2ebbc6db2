import { describe, expect, test } from "vitest";
import type { Platform } from "../support/board.js";
import { connected, expectPose } from "../support/rig.js";

const VEHICLE = ["magX", "heading", "temperature", "pitch"];
const FOREIGN = { bigEndian: false, milOutput: true, firTaps: 4 };

const USES = {
  "a read": "compass.read()",
  "a sync read": "compass.syncRead()",
  "a stream": "new Promise(done => compass.readings(done, { rate: 5 }))",
};

/** A board hands the module back to the software that owns it. */
export function guest(platform: Platform): void {
  describe.for([false, true])("a module found with streaming %s", (streaming) => {
    const options = { saved: FOREIGN, savedOutput: { components: VEHICLE, streaming } };

    test.for(Object.keys(USES))("is as found on closing after %s", async (use) => {
      const { run, until, simulator } = await connected(platform, options);
      const found = simulator.snapshot();
      expectPose(await run(USES[use]));
      expect(simulator.snapshot().componentIds).not.toEqual(found.componentIds);
      await run("compass.close()");
      await until(() => simulator.status.streaming === streaming);
      expect(simulator.snapshot()).toEqual(found);
    });

    test("is saved as found in the middle of a stream, which goes on", async () => {
      const { run, until, simulator } = await connected(platform, options);
      const found = simulator.snapshot("saved");
      await run("compass.readings(keep, { rate: 5 }); 0");
      await until("got.length > 1");
      await run("compass.save()");
      expect(simulator.saveCount).toBe(1);
      expect(simulator.snapshot("saved")).toEqual(found);
      await until(`got.length > ${await run("got.length + 1")}`);
      (await run("got")).forEach((reading) => expectPose(reading));
    });
  });

  test("reads firmware that is silent about mils, and says that it lacks them", async () => {
    const silentSettings = ["milOutput"];
    const { run } = await connected(platform, { saved: { firTaps: 0 }, silentSettings });
    expectPose(await run("compass.read()"));
    expect(await run("compass.settings()")).not.toHaveProperty("milOutput");
    const refusal = { code: "UNSUPPORTED" };
    await expect(run('compass.settings(["milOutput"])')).rejects.toMatchObject(refusal);
  });
}
