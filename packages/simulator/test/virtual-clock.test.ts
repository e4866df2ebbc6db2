import { VirtualClock } from "@tcm-compass/simulator";
import fc from "fast-check";
import { expect, it } from "vitest";

const sleep = (clock: VirtualClock, ms: number) =>
  new Promise<void>((resolve) => clock.setTimeout(resolve, ms));

it("fires the timers that are not cleared by time, and ties in the order set", async () => {
  const timers = fc.array(fc.record({ ms: fc.nat(20), cleared: fc.boolean() }), { maxLength: 60 });
  const property = fc.asyncProperty(timers, async (wanted) => {
    const clock = new VirtualClock(0);
    const fired: number[][] = [];
    const handles = wanted.map(({ ms }, i) =>
      clock.setTimeout(() => fired.push([clock.now(), i]), ms),
    );
    wanted.forEach(({ cleared }, i) => cleared && clock.clearTimeout(handles[i]));
    const kept = wanted.flatMap(({ ms, cleared }, i) => (cleared ? [] : [[ms, i]]));
    expect(clock.pendingTimers).toBe(kept.length);
    await clock.advance(20);
    expect(fired).toEqual(kept.sort((a, b) => a[0]! - b[0]!));
    handles.forEach((handle) => clock.clearTimeout(handle));
    expect(clock.pendingTimers).toBe(0);
  });
  await fc.assert(property, { seed: 1 });
});

it("lets a long chain of promises settle before time moves, with two runs at once", async () => {
  const clock = new VirtualClock(0);
  const walk = async (ms: number) => {
    for (let step = 0; step < 5; step++) {
      await sleep(clock, ms);
      for (let i = 0; i < 500; i++) await Promise.resolve();
    }
    return clock.now();
  };
  expect(await Promise.all([clock.run(walk(3)), clock.run(() => walk(7))])).toEqual([15, 35]);
});

it("stops where the work ends, and leaves later timers", async () => {
  const clock = new VirtualClock(0);
  void sleep(clock, 100);
  await clock.run(sleep(clock, 10));
  await new Promise((resolve) => setTimeout(resolve, 5));
  expect([clock.now(), clock.pendingTimers]).toEqual([10, 1]);
});

it("waits for real events when no timer is left", async () => {
  const clock = new VirtualClock(0);
  await clock.run(new Promise((resolve) => setTimeout(resolve, 5)).then(() => sleep(clock, 9)));
  expect(clock.now()).toBe(9);
});

it("passes on a rejection, an error in a timer, and the end of its patience", async () => {
  const clock = new VirtualClock(0);
  await expect(clock.run(Promise.reject(new Error("no")))).rejects.toThrow("no");
  clock.setTimeout(() => JSON.parse("{"), 1);
  await expect(clock.run(new Promise(() => {}))).rejects.toThrow(SyntaxError);
  await expect(clock.run(new Promise(() => {}), 50)).rejects.toMatchObject({ code: "TIMEOUT" });
  expect([clock.now(), clock.pendingTimers]).toEqual([51, 0]);
});
