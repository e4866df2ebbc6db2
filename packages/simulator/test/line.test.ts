import { encode } from "@tcm-compass/core";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { describe, expect, it } from "vitest";
import { misread } from "../src/line/uart.js";
import { get, GET_DATA, INFO, probe, SAVE, set } from "./probe.js";

describe("a wrong baud rate", () => {
  it("gives what a UART would sample", () => {
    // At twice the rate, each bit of 0 11111111 1 is read twice; at half, every other one.
    expect([...misread(Uint8Array.of(0xff), 19200, 38400)]).toEqual([0xfe]);
    expect([...misread(Uint8Array.of(0x00), 38400, 19200)]).toEqual([0xf8]);
    expect([...misread(Uint8Array.of(1, 2, 250), 9600, 9600)]).toEqual([1, 2, 250]);
  });

  it.each([9600, 28800, 57600, 115200])("turns a stream into garbage at %i", async (rate) => {
    const { hex, frames } = await (await probe({ start: "streaming" }, rate)).play(INFO, 1000);
    expect(hex).not.toBe("");
    expect(frames).toEqual([]);
  });

  it("cannot happen behind a device server", async () => {
    const clock = new VirtualClock();
    const transport = new Simulator({ clock, saved: { baudRate: 1200 } }).transport({
      fixedRate: true,
    });
    const heard: number[] = [];
    await transport.open({ data: (bytes) => heard.push(...bytes), lost() {} }, 38400);
    transport.write(encode(INFO));
    await clock.advance(151);
    expect([heard.length, transport.setBaudRate]).toEqual([13, undefined]);
  });
});

it("is open to one host at a time", async () => {
  const { simulator } = await probe();
  const second = simulator.transport().open({ data() {}, lost() {} }, 38400);
  await expect(second).rejects.toMatchObject({ code: "PORT_BUSY" });
});

describe("faults", () => {
  const hundred = Array.from({ length: 100 }, () => [INFO, 150]).flat();

  it.each([
    ["lostCommands", 0.7],
    ["lostReplies", 0.7],
    ["flippedBits", 0.49],
    ["truncation", 0.49],
    ["junk", 1],
  ])("%s at 0.3 leaves a share of %f, and none once switched off", async (name, share) => {
    const { play, simulator } = await probe({ faults: { [name]: 0.3 } });
    const noisy = await play(...hundred);
    expect(Math.abs(noisy.frames.length / 100 - share)).toBeLessThan(0.15);
    simulator.setFaults({ [name]: 0 });
    const clean = await play(...hundred);
    expect(clean.hex).toHaveLength(2600);
    expect(noisy.hex).not.toBe(clean.hex);
  });

  it("repeat with the seed", async () => {
    const run = async (seed: number) =>
      (await (await probe({ seed, start: "streaming", faults: { junk: 0.5 } })).play(500)).hex;
    expect(await run(5)).toBe(await run(5));
    expect(await run(5)).not.toBe(await run(6));
  });

  it("queue later replies behind a late one", async () => {
    const { play, simulator } = await probe({ faults: { lateReplies: 1, lateBy: 800 } });
    await play(INFO, 10);
    simulator.setFaults({ lateReplies: 0 });
    const { frames, times } = await play(get("trueNorth"), 1000);
    expect(frames).toEqual(["kGetModInfoResp", "kGetConfigResp"]);
    expect(times[0]).toBeGreaterThan(790);
  });

  it("fail a save, also when the state cannot be stored", async () => {
    const onSave = () => JSON.parse("{");
    for (const options of [{ faults: { failedSave: true } }, { onSave }]) {
      const { play, simulator } = await probe(options);
      expect((await play(set("trueNorth", true), SAVE)).messages[1]).toMatchObject({
        errorCode: 1,
      });
      expect([simulator.saveCount, simulator.memory.settings.trueNorth]).toEqual([0, false]);
    }
  });

  it("brown out: the stream stops and unsaved settings are gone", async () => {
    const faults = { brownOutEvery: 5000 };
    const { frames, simulator } = await probe({
      start: "streaming",
      unsaved: { milOutput: true },
      faults,
    });
    expect((await frames(5001)).length).toBeGreaterThan(140);
    expect(simulator.status.power).toBe("off");
    expect(await frames(2000, GET_DATA)).toEqual(["kGetDataResp"]);
    expect(simulator.settings.milOutput).toBe(false);
  });

  it("answer within write(), in small views that are then overwritten", async () => {
    const faults = { instantReplies: true, chunkSize: 5, reusedBuffer: true };
    const transport = new Simulator({ faults }).transport();
    const chunks: Uint8Array[] = [];
    let text = "";
    const data = (bytes: Uint8Array) => {
      chunks.push(bytes);
      text += String.fromCharCode(...bytes);
    };
    await transport.open({ data, lost() {} }, 38400);
    transport.write(encode(INFO));
    expect(text).toContain("TCM61208");
    expect(chunks.map((chunk) => chunk.length)).toEqual([5, 5, 3]);
    expect(chunks.every((chunk) => chunk.byteOffset > 0 && chunk[0] === 0xaa)).toBe(true);
  });

  it("bound and count a flood", async () => {
    const { transport, simulator } = await probe();
    for (let i = 0; i < 100; i++) transport.write(new Uint8Array(1024));
    expect(simulator.status.overrunBytes).toBe(36 * 1024);
  });
});
