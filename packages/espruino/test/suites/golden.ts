import { FRAMES } from "@tcm-compass/core";
import { GOLDEN, MISPRINTED } from "@tcm-compass/fixtures";
import { expect, test } from "vitest";
import type { Platform } from "../support/board.js";
import { connected } from "../support/rig.js";

const named = (frame) => GOLDEN.filter(({ expected }) => expected.frame === frame);
const hexOf = (...frames) => frames.map((frame) => named(frame)[0].hex);
const QUICK = { saved: { firTaps: 0 } };

/** The datagrams from outside this project, through the shipped file's own API. */
export function golden(platform: Platform): void {
  test("accepts the CRC of every golden datagram, and of no misprinted one", async () => {
    const { board, run, until, inject } = await connected(platform, { start: "off" });
    await board.wait(100);
    // A board skips what no TCM sends.
    const known = GOLDEN.filter(({ expected }) => expected.frame in FRAMES);
    for (const { hex } of known) inject(hex);
    for (const { hex } of MISPRINTED) inject(hex);
    inject(hexOf("kGetModInfo")[0]);
    const bytes = MISPRINTED.reduce((sum, { hex }) => sum + hex.length / 2, 0);
    await until(`compass.stats.discardedBytes >= ${bytes}`);
    expect(await run("compass.stats")).toMatchObject({
      crcErrors: MISPRINTED.length,
      discardedBytes: bytes,
    });
  });

  test.for([true, false])("writes the golden settings, big-endian: %s", async (bigEndian) => {
    // Unlike each first value below, since the driver writes only what differs.
    const saved = { firTaps: 0, trueNorth: true, declination: 1, userCalAutoSampling: false };
    const sets = { userCalNumPoints: 4, magCoeffSet: 7, accelCoeffSet: 2 };
    const { run, writes } = await connected(platform, {
      saved: { ...saved, ...sets, bigEndian: false },
    });
    const vectors = named("kSetConfig").filter(
      (vector) => (vector.bigEndian ?? true) === bigEndian,
    );
    for (const { hex, expected } of vectors) {
      await run(`compass.configure({ ${expected.setting}: ${JSON.stringify(expected.value)} })`);
      expect(writes).toContain(hex);
    }
    expect(vectors.length).toBeGreaterThan(0);
  });

  test("writes the golden filters", async () => {
    const { run, writes } = await connected(platform, QUICK);
    for (const { hex, expected } of named("kSetFIRFilters")) {
      if (expected.axis !== 1) continue;
      // From their bytes, as Espruino's decimal literals are inexact.
      const bytes = [...Buffer.from(hex, "hex").subarray(6, -2)];
      await run(`var view = new DataView(new Uint8Array([${bytes}]).buffer), taps = [];
        while (taps.length < ${expected.taps.length}) taps.push(view.getFloat64(8 * taps.length));
        compass.configure({ firTaps: taps })`);
      expect(writes).toContain(hex);
    }
  });

  test("writes the golden commands", async () => {
    const { run, until, writes } = await connected(platform, QUICK);
    await run("compass.settings().then(compass.save).then(compass.sleep).then(compass.wake)");
    await run("compass.syncRead().then(() => compass.syncRead()).then(() => compass.read())");
    for (const { hex, expected } of named("kStartCal")) {
      await run(`var cal = compass.calibrate({ method: "${expected.method}", manual: true }); 0`);
      await until(() => writes.includes(hex));
      await run("cal.takeSample(); cal.abort(); cal.result");
    }
    const frames = `kGetModInfo kGetData kGetConfig kSave kStopCal kGetFIRFilters kPowerDown
      kStartContinuousMode kStopContinuousMode kSetAcqParams kGetAcqParams kTakeUserCalSample
      kSetSyncMode kSyncRead`.split(/\s+/);
    for (const { hex, expected } of frames.flatMap(named)) {
      expect(writes, expected.frame).toContain(hex);
    }
  });

  test("reads the golden replies", async () => {
    const { run, replies, inject, until } = await connected(platform, QUICK);
    const getDeclination = named("kGetConfig").find((v) => v.expected.setting === "declination");
    replies.set(getDeclination.hex, hexOf("kGetConfigResp")[0]);
    replies.set(...hexOf("kGetAcqParams", "kGetAcqParamsResp"));
    replies.set(...hexOf("kGetData", "kGetDataResp"));
    for (const { hex, expected } of named("kGetModInfoResp")) {
      replies.set(hexOf("kGetModInfo")[0], hex);
      const info = await run("compass.sleep().then(compass.wake).then(() => compass.info)");
      expect(info).toMatchObject({ type: expected.type, revision: expected.revision });
    }
    const settings = await run('compass.settings(["declination", "sampleDelay", "flushFilter"])');
    expect(settings).toEqual({
      declination: 10,
      sampleDelay: expect.closeTo(1.825, 6),
      flushFilter: false,
    });
    expect(await run('compass.read(["heading", "pitch"])')).toMatchObject({
      heading: expect.closeTo(359.9, 4),
      pitch: 10.5,
    });

    replies.set(named("kStartCal")[1].hex, hexOf("kUserCalSampleCount")[0]);
    await run("var cal = compass.calibrate({ onPoint: keep }); 0");
    await until("got.length");
    expect(await run("got")).toEqual([0]);
    await run("var ending = cal.result.catch(error => error.code); 0");
    inject(hexOf("kPowerUpDone")[0]);
    expect(await run("ending")).toBe("DISCONNECTED");
  });
}
