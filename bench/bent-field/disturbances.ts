import { toRadians, vector, type Vector } from "../../packages/magnetics/dist/index.js";
import type { LocalField } from "../../packages/simulator/dist/index.js";
import type { Random } from "../random.js";

export interface Disturbance {
  seconds: number;
  fixedTo: "host" | "earth";
  /** µT, by the share of its time that has passed. */
  fieldAt(share: number): Vector;
}

/** Any direction that has this downward part. */
function direction(random: Random, down: number): Vector {
  const bearing = 2 * Math.PI * random.next();
  const level = Math.sqrt(1 - down ** 2);
  return [level * Math.cos(bearing), level * Math.sin(bearing), down];
}

function anyDirection(random: Random): Vector {
  return direction(random, 2 * random.next() - 1);
}

function switched(random: Random, field: Vector, fixedTo: Disturbance["fixedTo"]): Disturbance {
  return { seconds: 2 + 8 * random.next(), fixedTo, fieldAt: () => field };
}

/** Half are motors that switch on and off, and half are steel that the host passes. */
function motorOrSteel(random: Random, size: number): Disturbance {
  const field = vector.scale(anyDirection(random), size);
  if (random.chance(0.5)) return switched(random, field, "host");
  return {
    ...switched(random, field, "earth"),
    fieldAt: (share) => vector.scale(field, Math.sin(Math.PI * share) ** 2),
  };
}

/** From 1 to 20 µT, evenly on a logarithmic scale. */
export function mixed(random: Random): Disturbance {
  return motorOrSteel(random, 20 ** random.next());
}

export function ofSize(size: number): (random: Random) => Disturbance {
  return (random) => motorOrSteel(random, size);
}

/** A thruster whose field lies in the plane of the deck, where it bends the heading most. */
export function levelThruster(random: Random): Disturbance {
  return switched(random, vector.scale(direction(random, 0), 5), "host");
}

/** Turns the Earth's field by 14° about the vertical, which changes neither strength nor dip. */
export function twist(random: Random, { strength, dip }: LocalField): Disturbance {
  const horizontal = strength * Math.cos(toRadians(dip));
  const angle = toRadians(14);
  const field = vector.scale([Math.cos(angle) - 1, Math.sin(angle), 0], horizontal);
  return switched(random, field, "earth");
}
