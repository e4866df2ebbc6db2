import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Platform } from "../support/board.js";
import { wired } from "../support/rig.js";

/** Stand-ins for the pins, the second UART, the LED and the button. */
const PARTS = `var A2, A3, B6, BTN1, press, nmea = "", led = [];
  var LED1 = { write: on => { led.push(on); } };
  var setWatch = handler => { press = handler; };
  Serial1.setup = () => {};
  Serial1.write = text => { nmea += text; };`;

async function start(platform: Platform, name, options, edit = (source) => source) {
  const rig = await wired(platform, options);
  const source = readFileSync(new URL(`../../examples/${name}`, import.meta.url), "utf8");
  await rig.run(`${PARTS} 0`);
  await rig.run(`${edit(source)}; 0`);
  return rig;
}

export function examples(platform: Platform): void {
  test("heading.js prints the heading", async () => {
    const { board, until } = await start(platform, "heading.js");
    await until(() => board.output.includes("123.0\n123.0\n123.0\n"));
  });

  test("logger.js logs in sync mode", async () => {
    const everySecond = (source) => source.replace("SECONDS = 60", "SECONDS = 1");
    const { run, until, sent } = await start(platform, "logger.js", {}, everySecond);
    const log = 'require("Storage").open("heading.csv", "r")';
    await until(`${log}.getLength() > 130`);
    expect(await run(`${log}.read(2000)`)).toMatch(
      /^seconds,heading,pitch,roll,north\n(\d+,123\.0,10\.0,-20\.0,magnetic\n){3,}$/,
    );
    expect(sent.map(({ frame }) => frame)).toContain("kSyncRead");
  });

  test.for([
    [123.4, {}, "$HCHDM,123.4,M*2D"],
    [123.4, { trueNorth: true, declination: 13.1 }, "$HCHDT,136.5,T*28"],
    [359.96, {}, "$HCHDM,0.0,M*29"],
  ])("nmea.js sends %d with %o as %s", async ([heading, saved, sentence]) => {
    const { run, until } = await start(platform, "nmea.js", { pose: { heading }, saved });
    await until("nmea.length > 40");
    expect((await run("nmea")).split("\r\n").slice(0, 2)).toEqual([sentence, sentence]);
  });

  test("calibrate.js blinks for each point, and saves a good calibration", async () => {
    const options = { hardIron: 20, operator: "careful" };
    const { board, run, until, simulator } = await start(platform, "calibrate.js", options);
    await run("press(); 0");
    await until(() => /Score|Failed/.test(board.output));
    expect(board.output).toMatch(/Score \d\.\d\d: saved/);
    expect(simulator.saveCount).toBe(1);
    const led = await run("led");
    expect(led.filter(Boolean)).toHaveLength(12 + 1);
    expect(led.at(-1)).toBe(true);
  });

  test("calibrate.js saves nothing after a second press", async () => {
    const { board, run, until, simulator } = await start(platform, "calibrate.js");
    await run("press(); 0");
    await until("led.includes(true)");
    await run("press(); 0");
    await until(() => board.output.includes("Aborted."));
    expect(simulator.saveCount).toBe(0);
  });
}
