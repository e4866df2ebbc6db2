import { firCoefficients } from "@tcm-compass/core";
import { expect, test } from "vitest";
import type { Platform } from "../support/board.js";
import { connected, expectPose, POSE } from "../support/rig.js";

const FOREIGN = { bigEndian: false, milOutput: true, firTaps: 4 };
const QUICK = { saved: { firTaps: 0 } };

/** Each operation of the module, against the simulator. */
export function operations(platform: Platform): void {
  test("reads a module as it left the factory", async () => {
    const { run, simulator } = await connected(platform);
    expect(await run("[compass.info, compass.north].map(value => typeof value)")).toEqual([
      "undefined",
      "undefined",
    ]);
    expectPose(await run("compass.read()"));
    expect(await run("[compass.info, compass.north]")).toEqual([
      {
        type: "TCM6",
        revision: "1208",
        model: "tcm-xb",
        baudRate: 38400,
        bigEndian: true,
        milOutput: false,
      },
      "magnetic",
    ]);
    expect(await run('compass.read(["distortion", "magZ", "calStatus"])')).toMatchObject({
      distortion: false,
      calStatus: false,
      magZ: expect.any(Number),
    });
    expect(simulator.saveCount).toBe(0);
  });

  test("gives degrees from a module left little-endian, in mils and on true north", async () => {
    const saved = { ...FOREIGN, trueNorth: true, declination: 13.5 };
    const { run } = await connected(platform, { saved, start: "streaming" });
    expectPose(await run("compass.read()"), 13.5);
    expect(await run("compass.north")).toBe("true");
    expect(await run('compass.settings(["declination", "firTaps", "milOutput"])')).toEqual({
      declination: 13.5,
      firTaps: 4,
      milOutput: true,
    });
  });

  test.for([1, 0])("streams at 10 Hz when a flag of %i means polled", async (pollFlag) => {
    const { run, until, simulator } = await connected(platform, {
      saved: FOREIGN,
      quirks: { pollFlag },
    });
    await run("var stop = compass.readings(keep); 0");
    await until("got.length > 5");
    expect(simulator.settings.acquisitionMode).toBe("continuous");
    // A sample takes 1/30 s of each tenth.
    expect(simulator.settings.sampleDelay).toBeCloseTo(1 / 10 - 1 / 30, 4);
    await run("stop()");
    (await run("got.slice(0, 6)")).forEach((reading) => expectPose(reading));
    expect(simulator.settings).toMatchObject({ acquisitionMode: "poll", sampleDelay: 0 });
  });

  test("streams by polling", async () => {
    const { run, until, sent } = await connected(platform, QUICK);
    await run('compass.readings({ mode: "poll", components: ["heading"] }, keep); 0');
    await until("got.length > 2");
    expect((await run("got[2]")).heading).toBeCloseTo(POSE.heading, 2);
    expect(sent.map(({ frame }) => frame)).not.toContain("kStartContinuousMode");
  });

  test("reads in sync mode, and leaves it for any other call", async () => {
    const { run, sent } = await connected(platform, { saved: FOREIGN });
    expectPose(await run("compass.syncRead()"));
    expectPose(await run("compass.syncRead()"));
    expect(sent.map(({ frame }) => frame)).toContain("kSyncRead");
    expectPose(await run("compass.read()"));
  });

  test("writes, reads back and saves every kind of setting", async () => {
    const { run, simulator } = await connected(platform);
    const changes = {
      declination: -7.25,
      trueNorth: true,
      mountingRef: "x-up-90",
      userCalNumPoints: 18,
      baudRate: 9600,
      firTaps: 16,
      sampleDelay: 0.5,
    };
    await run(`compass.configure(${JSON.stringify(changes)})`);
    expect(await run("compass.settings()")).toMatchObject({ ...changes, acquisitionMode: "poll" });
    expect(simulator.saveCount).toBe(0);
    await run("compass.save()");
    simulator.powerCycle();
    // Espruino's decimal literals are inexact, so the simulator may not know the filter by name.
    const { firTaps } = simulator.settings;
    expect({ ...simulator.settings, firTaps: firTaps.length ?? firTaps }).toMatchObject(changes);
  });

  test("writes PNI's filter, and one's own, to a little-endian module", async () => {
    const { run, sent, simulator } = await connected(platform, { saved: FOREIGN });
    await run("compass.configure({ firTaps: 32 })");
    const { taps } = sent.find(({ frame }) => frame === "kSetFIRFilters");
    firCoefficients(32).forEach((tap, index) => expect(taps[index]).toBeCloseTo(tap, 14));
    await run("compass.configure({ firTaps: [0.5, 0.25, 0.125, 0.125] })");
    expect(simulator.settings).toMatchObject({
      firTaps: [0.5, 0.25, 0.125, 0.125],
      bigEndian: false,
    });
  });

  test("calibrates, puts the settings back, and resets the coefficients", async () => {
    const { run, simulator } = await connected(platform, {
      ...QUICK,
      hardIron: 20,
      operator: "careful",
    });
    const result = await run(`var attitudes = 0;
      compass.calibrate({ method: "hard-iron", onPoint: keep, onAttitude: () => attitudes++ }).result`);
    expect(result).toMatchObject({ method: "hard-iron", count: 6, aborted: false });
    expect(result.score.magCalScore).toBeLessThan(2);
    expect(Object.keys(result.score).sort().join()).toBe(
      "accelCalScore,distError,magCalScore,tiltError,tiltRange",
    );
    expect(await run("got")).toEqual([1, 2, 3, 4, 5, 6]);
    expect(await run("attitudes")).toBeGreaterThan(0);
    expect(simulator.settings).toMatchObject({ firTaps: 0, userCalNumPoints: 12 });
    expect(await run('compass.read(["calStatus"])')).toMatchObject({ calStatus: true });
    await run('compass.resetCoefficients("mag")');
    expect(await run('compass.read(["calStatus"])')).toMatchObject({ calStatus: false });
  });

  test("takes points by hand, is busy meanwhile, and aborts", async () => {
    const { run, until, simulator } = await connected(platform, QUICK);
    await run("var cal = compass.calibrate({ manual: true, onPoint: keep }); 0");
    await until("got.length");
    await expect(run("compass.read()")).rejects.toMatchObject({ code: "BUSY" });
    simulator.setPose({ heading: 250 });
    await run("cal.takeSample()");
    await until("got.length > 1");
    expect(await run("cal.abort(); cal.result")).toMatchObject({ aborted: true, count: 2 });
    expect(simulator.settings.userCalAutoSampling).toBe(true);
  });

  test("sleeps, wakes and closes", async () => {
    const { run, simulator } = await connected(platform, QUICK);
    await run("compass.sleep()");
    expect(simulator.status.power).toBe("asleep");
    await run("compass.wake()");
    expect(simulator.status.power).toBe("awake");
    await run("compass.close().then(compass.close)");
    await expect(run("compass.read()")).rejects.toMatchObject({ code: "CLOSED" });
  });

  test("stays right when a restart changes the byte order and the unit", async () => {
    const { run, until, simulator } = await connected(platform, {
      saved: FOREIGN,
      unsaved: { bigEndian: true, milOutput: false },
    });
    await run("compass.readings(keep, { rate: 5, onError() {} }); 0");
    await until("got.length > 1");
    simulator.powerCycle(200);
    await until("compass.info.milOutput");
    await until(`got.length > ${await run("got.length + 2")}`);
    (await run("got")).forEach((reading) => expectPose(reading));
  });

  test("fails with the codes of the core", async () => {
    const { run, writes, simulator } = await connected(platform, {
      ...QUICK,
      faults: { failedSave: true },
    });
    for (const [code, name] of [
      ["compass.configure({ declination: 181 })", "declination"],
      ["compass.configure({ declination: NaN })", "declination"],
      ["compass.configure({ trueNorth: 1 })", "trueNorth"],
      ["compass.configure({ firTaps: [1, 1, 1, 1] })", "firTaps"],
      ["compass.configure({ colour: 1 })", "setting"],
      ['compass.read(["yaw"])', "component"],
      ["compass.readings(keep, { rate: 0 })", "rate"],
      ["compass.readings({})", "listener"],
      ["compass.calibrate({ points: 9 })", "points"],
      ['compass.resetCoefficients("accel", 8)', "accelCoeffSet"],
      ['require("tcm").connect()', "serial"],
      ['require("tcm").connect(Serial2, { baudRate: 1234 })', "baudRate"],
      ['require("tcm").connect(Serial2, { pollFlag: 2 })', "pollFlag"],
      ['require("tcm").connect(Serial2, { replyTimeout: 0 })', "replyTimeout"],
      ['require("tcm").connect(Serial2, { model: "tcm2" })', "model"],
      ['require("tcm").connect(Serial2, { wakeDelay: -1 })', "wakeDelay"],
    ]) {
      const error = { code: "INVALID_VALUE", message: `Invalid ${name}`, tcm: true };
      await expect(run(code), code).rejects.toMatchObject(error);
    }
    expect(writes).toEqual([]);
    expect(await run('compass.read([]).catch(e => [e instanceof Error, "" + e])')).toEqual([
      true,
      "Error: Invalid components",
    ]);
    // Other models have eight sets, so this one is refused only once the model is known.
    await expect(run('compass.resetCoefficients("accel", 3)')).rejects.toMatchObject({
      code: "INVALID_VALUE",
      message: "Invalid accelCoeffSet",
    });
    await expect(run("compass.save()")).rejects.toMatchObject({ code: "SAVE_FAILED" });
    simulator.powerOff();
    await expect(run("compass.wake()")).rejects.toMatchObject({ code: "NO_RESPONSE" });
    expect((await run("compass.stats")).timeouts).toBeGreaterThan(0);
  });
}
