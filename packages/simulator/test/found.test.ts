import { encode } from "@tcm-compass/core";
import { Simulator, VirtualClock, type Snapshot } from "@tcm-compass/simulator";
import { describe, expect, it } from "vitest";
import { gaps, get, GET_DATA, INFO, probe, raw, SAVE, select, set, STOP } from "./probe.js";

describe("the list and the stream", () => {
  const extraComponents = { 200: 1, 201: 4 } as const;

  it("can hold unknown IDs, which a host can set again", async () => {
    const unsavedOutput = { components: [200, "temperature", 201] as const };
    const { play, simulator } = await probe({ extraComponents, unsavedOutput, temperature: 2 });
    expect((await play(GET_DATA)).hex.slice(0, -4)).toBe("00120503c8050740000000c940a00000");
    await play(select("roll"), raw(3, "02 C9 05"), raw(3, "01 CA"));
    expect(simulator.snapshot().componentIds).toEqual([201, 5]);
    expect(simulator.snapshot("saved").componentIds).toEqual([5, 24, 25]);
    expect(() => new Simulator({ unsavedOutput })).toThrow("Component 200 is unknown");
  });

  it("come back at power-on if they were saved, also from stored memory", async () => {
    const savedOutput = { components: ["roll", 200] as const, streaming: true };
    const { memory } = new Simulator({ extraComponents, savedOutput });
    const { frames, simulator } = await probe({ extraComponents, memory });
    await frames(STOP, select("heading"));
    simulator.powerCycle();
    expect((await frames(2000)).length).toBeGreaterThan(20);
    expect(simulator.snapshot()).toMatchObject({ componentIds: [25, 200], streaming: true });
  });

  it("are shown at each save, whether or not it stores them", async () => {
    const { play, simulator } = await probe({
      unsavedOutput: { components: [7], streaming: true },
    });
    const seen: Snapshot[] = [];
    const stop = simulator.watchSaves((live) => seen.push(live));
    await play(SAVE);
    stop();
    await play(SAVE);
    expect(seen).toMatchObject([{ componentIds: [7], streaming: true }]);
    expect(simulator.snapshot("saved")).toMatchObject({
      componentIds: [5, 24, 25],
      streaming: false,
    });
  });
});

it("garbled taps are absurd, give readings of 0, and can be written back", async () => {
  const pose = { heading: 100, pitch: 10, roll: 20 };
  const { play, read, simulator } = await probe({ garbledTaps: true, pose });
  const found = simulator.snapshot();
  expect(found.settings.bigEndian).toBe(false);
  expect(Math.max(...found.taps.map(Math.abs))).toBeGreaterThan(1e250);
  const reading = await read("heading", "pitch", "roll", "magX");
  expect(reading).toEqual({ heading: 0, pitch: 0, roll: 0, magX: 0 });
  const payload = (await play(raw(13, "03 01"))).hex.slice(6, -4);
  await play(raw(12, "03 01 00"), raw(12, payload));
  expect(simulator.snapshot().taps).toEqual(found.taps);
});

describe("a radio link", () => {
  const faults = { roundTrip: 2000 };

  it("delays a reply, and leaves a stream its rate", async () => {
    expect((await (await probe({ faults })).play(INFO, 3000)).times[0]).toBeCloseTo(2004.7, 0);
    const { times } = await (await probe({ faults, start: "streaming" })).play(3000);
    expect(times[0]).toBeGreaterThan(1000);
    expect(Math.max(...gaps(times))).toBeLessThan(34);
  });

  it.each([
    [38400, 38400, 1],
    [38400, 9600, 0],
    [9600, 38400, 0],
  ])("sent at %i and heard at %i gives %i replies", async (sentAt, heardAt, replies) => {
    const { play, transport } = await probe({ faults }, sentAt);
    await play(INFO, 100);
    await transport.setBaudRate!(1200);
    await play(1800);
    await transport.setBaudRate!(heardAt);
    expect((await play(500)).frames).toHaveLength(replies);
  });

  it("delivers what was in the air when the module lost power", async () => {
    const { frames, simulator } = await probe({ faults });
    await frames(INFO, 1500);
    simulator.powerOff();
    expect(await frames(1000)).toEqual(["kGetModInfoResp"]);
  });
});

it("an adapter can be deaf after each opening", async () => {
  const clock = new VirtualClock();
  const transport = new Simulator({ clock, faults: { deafAfterOpen: 3000 } }).transport();
  for (let opening = 0; opening < 2; opening++) {
    const heardAt: number[] = [];
    const opened = clock.now();
    await transport.open({ data: () => heardAt.push(clock.now() - opened), lost() {} }, 38400);
    for (let i = 0; i < 4; i++) {
      transport.write(encode(INFO));
      await clock.advance(1100);
    }
    expect(heardAt.map(Math.round)).toEqual([3305]);
    await transport.close();
  }
});

it("firmware can be silent about settings", async () => {
  const { frames, simulator } = await probe({
    silentSettings: ["milOutput", "firTaps", "sampleDelay"],
  });
  const lacking = [get("milOutput"), set("milOutput", true), raw(13, "0301"), raw(12, "030100")];
  expect(await frames(...lacking, raw(25), get("trueNorth"))).toEqual(["kGetConfigResp"]);
  expect(simulator.settings).toMatchObject({ milOutput: false, firTaps: 32 });
});

it("a TCM2 sends ASCII words, and answers no frame", async () => {
  const pose = { heading: 328.3, pitch: 28.4, roll: -12.4 };
  const { hex, frames } = await (await probe({ asciiTcm2: true, pose, noise: 0 })).play(INFO, 300);
  expect(frames).toEqual([]);
  expect(Buffer.from(hex, "hex").toString()).toBe("$C328.3P28.4R-12.4*41\r\n".repeat(2));
});

it("an unsaved baud rate is not yet in force", async () => {
  const { frames } = await probe({ unsaved: { baudRate: 9600 } });
  expect(await frames(INFO)).toEqual(["kGetModInfoResp"]);
});
