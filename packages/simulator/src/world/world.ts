import { matrix, mountingRotation, rotationFromAttitude, vector } from "@tcm-compass/magnetics";
import type { Attitude, Matrix, SensorSample, Vector } from "@tcm-compass/magnetics";
import { Random } from "../random.js";
import { accelerometerDrift, distort, randomVector, type Distortion } from "./host.js";
import type { Path } from "./motion.js";
import type { AnyScene } from "../switches/scene.js";

/** A field in µT: forward, right and down on the host, or north, east and down on the earth. */
export interface Magnet {
  field: Vector;
  fixedTo: "host" | "earth";
}

const DISTURBANCE_MS = 4000;

/** The hidden truth. The module sees it only through `sense` and `orientation`. North is magnetic north. */
export class World {
  /** Called before anything changes, so that samples already due are taken of the old world. */
  beforeChange = (): void => {};
  #path: Path;
  readonly #magnets = new Set<Magnet>();
  readonly #toBoard: Matrix;
  readonly #drift: Distortion;
  /** The last sample, which holds for as long as nothing moves. */
  #last: { attitude: Attitude; sample: SensorSample } | undefined;

  constructor(
    private readonly scene: AnyScene,
    private readonly earth: Vector,
    private readonly iron: Distortion,
    private readonly start: number,
    path: Path,
  ) {
    this.#path = path;
    this.#toBoard = matrix.transpose(mountingRotation(scene.mounting));
    this.#drift = accelerometerDrift(scene.seed, scene.accelBias, scene.accelScale);
  }

  get path(): Path {
    return this.#path;
  }

  set path(path: Path) {
    this.#change(() => (this.#path = path));
  }

  /** Gives the function that takes the magnet away. */
  addMagnet(magnet: Magnet): () => void {
    this.#change(() => this.#magnets.add(magnet));
    return () => this.#change(() => this.#magnets.delete(magnet));
  }

  /** What noiseless sensors measure at `time`, in the board's axes. */
  sense(time: number): SensorSample {
    const attitude = this.#path(time);
    if (attitude === this.#last?.attitude && !this.scene.disturbance) return this.#last.sample;
    const fields = { earth: this.#outsideField(time), host: [0, 0, 0] as Vector };
    for (const { field, fixedTo } of this.#magnets) {
      fields[fixedTo] = vector.add(fields[fixedTo], field);
    }
    const toEarth = rotationFromAttitude(attitude);
    const inHost = distort(this.iron, matrix.apply(matrix.transpose(toEarth), fields.earth));
    const sample = {
      field: matrix.apply(this.#toBoard, vector.add(inHost, fields.host)),
      gravity: distort(this.#drift, matrix.apply(this.#toBoard, toEarth[2])),
    };
    this.#last = { attitude, sample };
    return sample;
  }

  /** The rotation from the board's axes into north, east and down, which gyros follow. */
  orientation(time: number): Matrix {
    const toEarth = rotationFromAttitude(this.#path(time));
    return matrix.multiply(toEarth, matrix.transpose(this.#toBoard));
  }

  #change(apply: () => unknown): void {
    this.beforeChange();
    apply();
    this.#last = undefined;
  }

  /** The Earth's field, and a disturbance at the end of each of its periods. */
  #outsideField(time: number): Vector {
    const { disturbance, disturbanceEvery, seed } = this.scene;
    const elapsed = time - this.start;
    const into = (elapsed % disturbanceEvery) - (disturbanceEvery - DISTURBANCE_MS);
    if (!disturbance || into <= 0) return this.earth;
    const random = new Random(seed + Math.floor(elapsed / disturbanceEvery), "disturbance");
    const size = disturbance * Math.sin((Math.PI * into) / DISTURBANCE_MS) ** 2;
    return vector.add(this.earth, randomVector(random, size));
  }
}
