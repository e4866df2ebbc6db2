import {
  applyCorrection,
  attitudeFromSample,
  matrix,
  sampleFromAttitude,
  turnBetween,
  vector,
} from "@tcm-compass/magnetics";

/** Mulberry32, with helpers. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const within = (limit) => (2 * next() - 1) * limit;
  const normal = (deviation) =>
    deviation * Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next());
  return { next, within, normal };
}

export const three = (make) => [make(0), make(1), make(2)];

/** A host with known iron, whose sensors give 0.05° of heading repeatability at 60° of dip. */
export function makeHost(seed, options = {}) {
  const random = seeded(seed);
  const { mounting = "std-0", noise = 1, twist = 0, drift = 0 } = options;
  const dip = ((options.dip ?? random.within(65)) * Math.PI) / 180;
  const earth = [50 * Math.cos(dip), 0, 50 * Math.sin(dip)];
  const soft = three(() => three(() => random.within(0.1)));
  const skew = three(() => three(() => random.within(twist)));
  const host = {
    random,
    earth,
    mounting,
    hardIron: options.hardIron ?? three(() => random.within(30)),
    softIron: three((i) =>
      three((j) => (i === j ? 1 : skew[i][j]) + soft[Math.min(i, j)][Math.max(i, j)]),
    ),
    bias: three(() => random.within(drift)),
    gain: three(() => 1 + random.within(drift)),
    measure(attitude, level = noise) {
      const { field, gravity } = sampleFromAttitude(attitude, earth, mounting);
      const distorted = vector.add(matrix.apply(host.softIron, field), host.hardIron);
      return {
        field: distorted.map((value) => value + random.normal(0.017 * level)),
        gravity: gravity.map(
          (value, i) => value * host.gain[i] + host.bias[i] + random.normal(0.0003 * level),
        ),
      };
    },
    /** Holds each pose as a person would: from any starting heading, and a little off. */
    walk(poses, slack = 4) {
      const start = random.within(180);
      return poses.map(({ heading, pitch, roll }) =>
        host.measure({
          heading: start + heading + random.within(2 * slack),
          pitch: pitch + random.within(slack),
          roll: roll + random.within(slack),
        }),
      );
    },
  };
  return host;
}

/** The rms heading error against the truth, over random attitudes within `tilt`. */
export function headingError(host, fit, tilt) {
  let sum = 0;
  const count = 150;
  for (let i = 0; i < count; i++) {
    const { within } = host.random;
    const truth = { heading: within(180), pitch: within(tilt), roll: within(tilt) };
    const { field, gravity } = host.measure(truth);
    const corrected = {
      field: applyCorrection(fit.mag.correction, field),
      gravity: fit.accel ? applyCorrection(fit.accel.correction, gravity) : gravity,
    };
    sum += turnBetween(truth.heading, attitudeFromSample(corrected, host.mounting).heading) ** 2;
  }
  return Math.sqrt(sum / count);
}

export function percentile(values, share) {
  return [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}
