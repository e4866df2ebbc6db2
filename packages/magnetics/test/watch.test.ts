import { connect } from "@tcm-compass/core";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { describe, expect, it } from "vitest";
import { FieldWatcher, WATCH_COMPONENTS } from "../src/index.js";

/** 20 µT north and 40 down: 44.72 µT at a dip of 63.43°. */
const EARTH = { strength: 44.72, dip: 63.43 };
const CLEAN = [20, 0, 40];
/** Bends the heading by 10°. */
const BENT = [23, 4, 40];

/** Gives a function that plays a field at 10 Hz, and tells which readings were disturbed. */
function watching(options?) {
  const watcher = new FieldWatcher(options);
  let time = 1e12;
  function play(seconds, field, gravity = () => [0, 0, 1]) {
    return Array.from({ length: Math.round(seconds * 10) }, (_, i) => {
      const [magX, magY, magZ] = typeof field === "function" ? field(i / 10) : field;
      const [accelX, accelY, accelZ] = gravity(i / 10);
      const reading = { time: (time += 100), magX, magY, magZ, accelX, accelY, accelZ };
      play.last = watcher.check(reading);
      return play.last.disturbed;
    });
  }
  play.shiftClock = (ms) => (time += ms);
  return play;
}

describe("a learnt reference", () => {
  it("is the field of the first 3 s, whatever happens for a moment in them", () => {
    const play = watching();
    play(1, CLEAN);
    expect(play(0.5, BENT)).not.toContain(false);
    play(1.5, CLEAN);
    expect(play.last.reference).toBeUndefined();
    expect(play(0.1, CLEAN)).toEqual([false]);
    expect(play.last.reference.strength).toBeCloseTo(EARTH.strength, 2);
    expect(play.last.reference.dip).toBeCloseTo(EARTH.dip, 2);
  });

  it.each([
    ["strength alone", [20.5, 0, 41], true],
    ["dip alone", [21, 0, 39.5], true],
    ["0.3 µT", [20.3, 0, 40], false],
    ["neither, as in a turn", [16, 12, 40], false],
  ])("judges a change of %s", (_, field, disturbed) => {
    const play = watching();
    play(4, CLEAN);
    expect(play(0.1, field)).toEqual([disturbed]);
  });

  it("never gets used to a disturbance, and clears a second after it", () => {
    const play = watching();
    play(4, CLEAN);
    expect(play(3600, BENT)).not.toContain(false);
    expect(play(2, CLEAN).indexOf(false)).toBe(9);
  });

  it("follows a voyage, but not a load that creeps up in minutes", () => {
    const voyage = watching();
    expect(voyage(4 * 3600, (s) => [20, 0, 40 + (0.5 * s) / 3600])).not.toContain(true);
    const load = watching();
    expect(load(300, (s) => [20 + s / 100, 0, 40]).slice(-1000)).not.toContain(false);
  });

  it.each([
    ["a magnet", [150, 60, 40], [0, 0, 1]],
    ["zeros", [0, 0, 0], [0, 0, 0]],
    ["no gravity", CLEAN, [0, 0, 0]],
    ["a missing axis", [20, undefined, 40], [0, 0, 1]],
  ])("is not learnt from %s", (_, field, gravity) => {
    const play = watching();
    expect(play(5, field, () => gravity)).not.toContain(false);
    expect(play(5, CLEAN).slice(10)).not.toContain(true);
  });

  it("is not settled by an outage in the first 3 s", () => {
    const play = watching();
    play(0.5, BENT);
    play.shiftClock(10_000);
    expect(play(5, CLEAN).at(-1)).toBe(false);
  });

  it("is the first reading when they are over 3 s apart", () => {
    const play = watching();
    play(0.1, CLEAN);
    for (let i = 0; i < 3; i++) {
      play.shiftClock(10_000);
      expect(play(0.1, BENT)).toEqual([true]);
    }
  });

  it("outlasts a clock that is set back", () => {
    const play = watching();
    play(4, CLEAN);
    play(1, BENT);
    play.shiftClock(-3_600_000);
    expect(play(2, CLEAN).at(-1)).toBe(false);
  });

  it("excuses the dip in waves, but not the strength", () => {
    const play = watching();
    const waves = (s) => [0.05 * Math.sin(s), 0, 1 + 0.05 * Math.cos(s)];
    expect(play(20 * Math.PI, CLEAN, waves).slice(30)).not.toContain(true);
    expect(play(5, [20.5, 0, 41], waves)).not.toContain(false);
  });
});

describe("a given reference", () => {
  it("shows a disturbance that is there from the start", () => {
    const play = watching({ reference: EARTH });
    expect(play(10, BENT)).not.toContain(false);
    expect(play(2, CLEAN).at(-1)).toBe(false);
  });

  it.each([1, -1])("allows for the host's gain, with gravity as %i", (down) => {
    const play = watching({ reference: EARTH });
    expect(play(600, [20.8, 0, 41.6], () => [0, 0, down])).not.toContain(true);
    expect(play(0.1, [21.6, 0, 43.2], () => [0, 0, down])).toEqual([true]);
  });
});

it("takes a tolerance, and refuses options that make no sense", () => {
  expect(watching({ reference: EARTH, tolerance: 4 })(1, BENT)).not.toContain(true);
  expect(() => new FieldWatcher({ tolerance: NaN })).toThrow(/tolerance/);
  expect(() => new FieldWatcher({ reference: { strength: 48_000, dip: 60 } })).toThrow(/µT/);
});

it.each(["turn", "boat", "tumble"])(
  "is quiet in a calibrated %s until a thruster runs",
  (motion) => {
    const clock = new VirtualClock();
    const simulator = new Simulator({ clock, hardIron: 20, softIron: 0.05, mounting: "std-90" });
    return clock.run(async () => {
      const compass = await connect(simulator.transport());
      await compass.calibrate().result;
      simulator.setPose({}, motion);
      await clock.advance(2000);
      const watcher = new FieldWatcher();
      const flags = [];
      for await (const reading of compass.readings({ components: WATCH_COMPONENTS })) {
        if (flags.push(watcher.check(reading).disturbed) === 700) break;
        if (flags.length === 600) simulator.addMagnet([0, 4, 3]);
      }
      await compass.close();
      expect(flags.slice(0, 600)).not.toContain(true);
      expect(flags.slice(600).filter(Boolean).length).toBeGreaterThan(80);
    });
  },
);
