import { encode } from "@tcm-compass/core";
import { toHex } from "@tcm-compass/fixtures";
import { expect, test } from "vitest";
import type { Platform } from "../support/board.js";
import { CONNECT, connected, expectPose, POSE, wired } from "../support/rig.js";

const QUICK = { saved: { firTaps: 0 } };

/** A reading in the order that the driver asks for. */
const frame = (heading) =>
  toHex(
    encode({ frame: "kGetDataResp", reading: { roll: POSE.roll, pitch: POSE.pitch, heading } }),
  );

/** A board whose continuous stream is flowing. */
async function flowing(platform: Platform, listener = "keep") {
  const rig = await connected(platform, QUICK);
  await rig.run(`var stop = compass.readings(${listener}, { rate: 5 }); 0`);
  await rig.until("got.length > 1");
  return rig;
}

/** What is special about a board's serial port. */
export function adapter(platform: Platform): void {
  test("sets the UART up with the pins and the rate", async () => {
    const { run } = await wired(platform);
    const setup = await run(`var seen; Serial2.setup = (rate, pins) => seen = [rate, pins];
      require("tcm").connect(Serial2, { rx: "A3", tx: "A2", baudRate: 9600 }); seen`);
    expect(setup).toEqual([9600, { rx: "A3", tx: "A2" }]);
  });

  test("takes one character at a time", async () => {
    const { run } = await connected(platform, { ...QUICK, faults: { chunkSize: 1 } });
    expectPose(await run("compass.read()"));
  });

  test("takes a chunk longer than its buffer, with noise and a damaged frame in it", async () => {
    const { run, until, inject } = await flowing(platform);
    const headings = Array.from({ length: 20 }, (_, index) => 200 + index);
    const damaged = frame(77).replace("429a", "429b");
    inject("ffffff" + damaged + headings.map(frame).join(""));
    await until("got.some(reading => reading.heading === 219)");
    const got = await run("got.map(reading => Math.round(reading.heading))");
    expect(got.filter((heading) => heading !== POSE.heading)).toEqual(headings);
    expect(await run("compass.stats")).toMatchObject({ crcErrors: 1, discardedBytes: 3 + 21 });
  });

  test("gives a new stream none of the last one's readings", async () => {
    const { run, until } = await flowing(platform);
    // The frame is handled before the driver's next step.
    await run(`stop(); got = []; compass.readings(keep, { components: ["temperature"] });
      Serial2.emit("data", String.fromCharCode(${[...Buffer.from(frame(10), "hex")]})); 0`);
    await until("got.length");
    expect(await run("Object.keys(got[0])")).toEqual(["temperature", "time"]);
  });

  test("passes on no heading that is out of range", async () => {
    const { run, until, inject } = await flowing(platform);
    inject(frame(2186.7));
    await until(`got.length > ${await run("got.length + 2")}`);
    (await run("got")).forEach((reading) => expectPose(reading));
  });

  test("counts FIFO_FULL, and the stream recovers from the lost bytes", async () => {
    const { run, until, inject } = await flowing(platform);
    inject(frame(10).slice(0, 24) + frame(20).slice(30));
    await run('E.emit("errorFlag", ["LOW_MEMORY"]); E.emit("errorFlag", ["FIFO_FULL"]); 0');
    await until(`got.length > ${await run("got.length + 3")}`);
    expect((await run("compass.stats")).overflows).toBe(1);
    (await run("got")).forEach((reading) => expectPose(reading));
  });

  test("reports a listener that throws, and goes on", async () => {
    const { board, until } = await flowing(platform, '() => { keep(); throw new Error("Oops"); }');
    await until("got.length > 3");
    expect(board.output).toMatch(/Uncaught.*Oops/);
  });

  test("reports an outage of a stream, and resumes", async () => {
    const { run, until, simulator } = await connected(platform, { ...QUICK, start: "off" });
    await run("compass.readings(keep, { onError: error => keep(error.code) }); 0");
    await until("got.length");
    expect(await run("got[0]")).toBe("NO_RESPONSE");
    await expect(run("compass.readings(keep)")).rejects.toMatchObject({ code: "BUSY" });
    simulator.powerOn();
    await until("got.some(reading => reading.time)");
    expectPose(await run("got.find(reading => reading.time)"));
  });

  test.for([
    ["a Pico on USB", "USB", "Serial1", "USB", ["USB"]],
    ["a Pico in its first second", "USB", "Serial1", "Limbo", ["USB"]],
    ["a Pico on a battery", "USB", "Serial1", "Serial1", ["USB"]],
    ["a Puck.js on Bluetooth", "Bluetooth", "Serial1", "Bluetooth", ["Bluetooth"]],
    ["a Puck.js alone", "Bluetooth", "Serial1", "Serial1", ["Bluetooth"]],
    ["a Pixl.js alone", "Bluetooth", "Serial1", "Terminal", ["Bluetooth"]],
    ["an ESP32 with neither", "", "Serial1", "Serial1", [null]],
    ["a board whose user has removed it", "USB", "Serial1", null, [null]],
    ["a board whose user has put it on another UART", "USB", "Serial1", "Serial2", ["Serial2"]],
    ["a Pico with the module on another UART", "USB", "Serial2", "USB", []],
    ["the same in its first second", "USB", "Serial2", "Limbo", []],
  ])("keeps the console of %s usable, and off the module", async ([, link, uart, at, forced]) => {
    const { run } = await wired(platform);
    // As in the firmware, Limbo has a name but cannot be chosen.
    const moves = await run(`var moves = []; ${uart}.setup = () => {};
      var global = { Serial1: Serial1, Serial2: Serial2, ${link || "other"}: { name: "${link}" } };
      E.getConsole = () => ${JSON.stringify(at)};
      E.setConsole = (to, options) => {
        if (to === "Limbo" || to === undefined) throw new Error("Unknown device type");
        if (options.force) moves.push(to && (to.name || to));
      };
      ${CONNECT.replace("Serial2", uart)}; moves`);
    expect(moves).toEqual(forced);
  });

  test("asks for the pins where a board has no default ones", async () => {
    const { run } = await wired(platform);
    const connect = (options) => run(`require("tcm").connect(Serial2, ${options}); setups`);
    await run("var setups = 0; Serial2.setup = () => setups++; global.NRF = {}; 0");
    for (const options of ["undefined", "{ rx: 1 }", "{ tx: 2 }"]) {
      await expect(connect(options)).rejects.toMatchObject({
        code: "INVALID_VALUE",
        message: "Give rx and tx: this board has no default pins",
      });
    }
    expect(await connect("{ rx: 0, tx: 1 }")).toBe(1);
    // An ESP32 has NRF too, and default pins.
    await run("global.ESP32 = {}; 0");
    expect(await connect("undefined")).toBe(2);
  });
}
