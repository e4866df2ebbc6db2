import { batch, computed, effect, signal } from "@preact/signals";
import type { ModelName } from "@tcm-compass/core";
import { posePattern, type Attitude, type Vector } from "@tcm-compass/magnetics";
import { Simulator, type AnyScene } from "@tcm-compass/simulator";
import { compass } from "../state/session.js";
import { calibration } from "../tabs/calibration/run.js";

export type Magnet = "none" | "small" | "strong";

/** µT in the host's axes. Calibration can take out the small one; the other is out of range. */
const MAGNETS: Record<Magnet, Vector> = {
  none: [0, 0, 0],
  small: [9, -7, 3],
  strong: [150, 60, 0],
};

/** A virtual module in a host with some iron to calibrate out. */
function build(model: ModelName): Simulator {
  return new Simulator({
    model,
    // Across the line of the hard iron, where it bends the heading most.
    pose: { heading: 138, pitch: 4, roll: -6 },
    hardIron: [3.5, -4, 2],
    softIron: 0.04,
    pattern(method, points) {
      const run = calibration.peek();
      return (run.stage === "running" ? run.pattern : posePattern(method, { points, model })).poses;
    },
  });
}

/** It lasts for the page's life, or until another model is chosen. */
export const simulator = signal(build("tcm-xb"));

export const motion = signal<AnyScene["motion"]>("still");
export const magnet = signal<Magnet>("none");
export const powered = signal(true);
export const operator = signal(true);

/** Puts a factory-fresh module of that model on a clean bench. */
export function replaceModule(model: ModelName): void {
  batch(() => {
    motion.value = "still";
    magnet.value = "none";
    simulator.value = build(model);
  });
}

export function turnTo(pose: Partial<Attitude>): void {
  motion.value = "still";
  simulator.peek().setPose(pose);
}

export function move(next: AnyScene["motion"]): void {
  motion.value = next;
  simulator.peek().setPose(next === "still" ? {} : { pitch: 0, roll: 0 }, next);
}

effect(() => simulator.value.addMagnet(MAGNETS[magnet.value]));
effect(() => simulator.value.setOperator(operator.value ? "careful" : "none"));

export function power(on: boolean): void {
  if (on === powered.value) return;
  powered.value = on;
  if (on) simulator.peek().powerOn();
  else simulator.peek().powerOff();
}

// The panel goes with the connection, and nobody could switch the power back on.
effect(() => {
  if (!compass.value) power(true);
});

// The virtual operator sets off once the module starts, so the pose before that is set here.
const firstPose = computed(() =>
  calibration.value.stage === "running" ? calibration.value.pattern.poses[0] : undefined,
);
effect(() => {
  if (!firstPose.value || !operator.peek()) return;
  const before = simulator.peek().attitude;
  turnTo({ pitch: firstPose.value.pitch, roll: firstPose.value.roll });
  return () => turnTo(before);
});
