import { systemClock } from "@tcm-compass/core";
import type { Clock, ModelName, Settings, Transport } from "@tcm-compass/core";
import type { Attitude, Vector } from "@tcm-compass/magnetics";
import { asReleasedMemory, type Memory } from "./deprecated.js";
import { foundModule } from "./found.js";
import { Line, type TransportOptions } from "./line/line.js";
import { AsciiModule } from "./module/ascii-module.js";
import { Board } from "./module/board.js";
import { Firmware, type Power } from "./module/firmware.js";
import { memoryOf, settingsShown, xbNames, type AnyMemory } from "./module/memory.js";
import { Sensors } from "./module/sensors.js";
import { snapshotOf, type Snapshot } from "./module/snapshot.js";
import { changePose, checkVector, fieldVector, sceneOf } from "./options.js";
import { localField, type LocalField, type Setup } from "./options.js";
import { Random } from "./random.js";
import { ANY_SCENE, FAULTS, type AnyScene, type Faults } from "./switches/index.js";
import { checkNumber, checkOneOf, checkSwitch, withDefaults } from "./switches/spec.js";
import { hostIron } from "./world/host.js";
import { normalise, pathAbout } from "./world/motion.js";
import { Operator } from "./world/operator.js";
import { World, type Magnet } from "./world/world.js";

export interface AnySimulatorOptions extends Setup {
  /** Gets the memory on each kSave. If it throws, the module reports that the save failed. */
  onSave?: (memory: Memory) => void;
}

/** What the module is doing. */
export interface SimulatorStatus {
  power: Power;
  plugged: boolean;
  /** The rate in force, which the setting changes only after a save and a power cycle. */
  baudRate: number;
  /** Those of the list that a TCM XB has. `snapshot()` gives the whole of it. */
  components: AnyMemory["components"];
  streaming: boolean;
  sync: boolean;
  calibrating: boolean;
  /** Bytes lost because over 64 KB waited for the line. */
  overrunBytes: number;
}

const LEVEL: Attitude = { heading: 0, pitch: 0, roll: 0 };

/** A virtual module in a host, on the Earth, at the end of a cable. It speaks only bytes. */
export class Simulator {
  readonly clock: Clock;
  readonly model: ModelName;
  readonly field: Readonly<LocalField>;
  readonly #scene: AnyScene;
  readonly #faults: Required<Faults>;
  readonly #world: World;
  readonly #operator: Operator;
  readonly #board: Board;
  readonly #firmware: Firmware;
  readonly #line: Line;

  /** Throws `INVALID_VALUE` for an option that does not fit, and `BAD_FILE` for a bad `memory`. */
  constructor(options: AnySimulatorOptions = {}) {
    const clock = (this.clock = options.clock ?? systemClock);
    const now = clock.now();
    const { variant, flash, ram } = foundModule(options);
    const scene = (this.#scene = sceneOf(options, variant, ram));
    this.model = variant.model;
    const faults = (this.#faults = withDefaults(FAULTS, options.faults));
    const { seed, temperature } = scene;
    this.field = localField(options);

    const iron = hostIron(seed, options.hardIron ?? 0, options.softIron ?? 0);
    const path = pathAbout(changePose(LEVEL, options.pose), scene.motion, now);
    const world = (this.#world = new World(scene, fieldVector(this.field), iron, now, path));
    this.#operator = new Operator(clock, scene, world, options.pattern);

    const sensors = new Sensors(world, scene.noise, new Random(seed, "noise"));
    const { onSave: listener } = options;
    const onSave = (memory: AnyMemory): void => listener?.(asReleasedMemory(memory));
    const board = new Board({ clock, variant, faults, sensors, temperature, flash, ram, onSave });
    world.beforeChange = () => board.catchUp();
    this.#board = board;
    this.#firmware = new Firmware(board, this.#operator);
    const device = scene.asciiTcm2 ? new AsciiModule(board, this.#firmware) : this.#firmware;
    board.transmitter = this.#line = new Line(clock, faults, new Random(seed, "line"), device);
    this.#firmware.begin(scene.start);
    // Nobody carries on with a calibration that the last owner left running.
    if (scene.start === "calibrating") this.#operator.finish();
  }

  /** A port for `connect`. Like a real one, the line can be open only once at a time. */
  transport(options: TransportOptions = {}): Transport {
    return this.#line.transport(options);
  }

  /** The host's real attitude now, with the heading from magnetic north. */
  get attitude(): Attitude {
    return normalise(this.#world.path(this.clock.now()));
  }

  /** The settings in force. Those that survive a power cycle are in `memory`. `snapshot()` types another model's. */
  get settings(): Settings {
    return settingsShown(this.#current().ram.settings, this.model);
  }

  /** Non-volatile memory, typed as a TCM XB's. Another model's is an `AnyMemory`. */
  get memory(): Memory {
    return asReleasedMemory(memoryOf(this.#current().flash, this.model));
  }

  /** The settings, list, stream and taps that are in force, or that a power cycle would bring. */
  snapshot(of: "live" | "saved" = "live"): Snapshot {
    checkOneOf("A snapshot", ["live", "saved"], of);
    const { ram, flash } = this.#current();
    return snapshotOf(of === "live" ? ram : flash, this.model);
  }

  /** Reports what is in force at each kSave, a failed one too, until the returned function is called. */
  watchSaves(listener: (live: Snapshot) => void): () => void {
    const watcher = (): void => listener(snapshotOf(this.#board.ram, this.model));
    this.#board.saveWatchers.add(watcher);
    return () => void this.#board.saveWatchers.delete(watcher);
  }

  /** How often non-volatile memory was written. */
  get saveCount(): number {
    return this.#current().saveCount;
  }

  get status(): SimulatorStatus {
    const { componentIds, streaming, sync } = this.#current().ram;
    const { power, baudRate, calibration } = this.#firmware;
    const { plugged, overrunBytes } = this.#line;
    return {
      power,
      plugged,
      baudRate,
      components: xbNames(componentIds),
      streaming: streaming && power !== "off",
      sync,
      calibrating: calibration.running,
      overrunBytes,
    };
  }

  get faults(): Readonly<Required<Faults>> {
    return { ...this.#faults };
  }

  /** Changes the named faults from now on. */
  setFaults(changes: Partial<Faults>): void {
    Object.assign(this.#faults, withDefaults(FAULTS, { ...this.#faults, ...changes }));
    if ("brownOutEvery" in changes) this.#firmware.scheduleBrownOuts();
  }

  /** Moves the host at once, and holds it still there or lets it move about that pose. */
  setPose(pose: Partial<Attitude>, motion: AnyScene["motion"] = "still"): void {
    checkSwitch("motion", ANY_SCENE.motion, motion);
    const path = pathAbout(changePose(this.attitude, pose), motion, this.clock.now());
    this.#operator.letGo();
    this.#world.path = path;
  }

  /** Changes the operator, also in the middle of a calibration. */
  setOperator(operator: AnyScene["operator"], pace: number = this.#scene.pace): void {
    checkSwitch("operator", ANY_SCENE.operator, operator);
    checkSwitch("pace", ANY_SCENE.pace, pace);
    Object.assign(this.#scene, { operator, pace });
    this.#operator.resume();
  }

  /**
   * Adds a field in µT, until the returned function is called. One fixed to the host is forward,
   * right and down, and can be calibrated out. One fixed to the earth is north, east and down.
   */
  addMagnet(field: Vector, fixedTo: Magnet["fixedTo"] = "host"): () => void {
    checkVector("A magnet's field", field);
    checkOneOf("fixedTo", ["host", "earth"], fixedTo);
    return this.#world.addMagnet({ field: [...field], fixedTo });
  }

  powerOff(): void {
    this.#current();
    this.#firmware.powerOff();
  }

  /** The module starts from its non-volatile memory, and hears nothing for 150 ms. */
  powerOn(): void {
    this.#current();
    this.#firmware.powerOn(this.clock.now());
  }

  /** Cuts the power, and gives it back at once or after `offMs`, as a brown-out does. */
  powerCycle(offMs = 0): void {
    checkNumber("The time without power", offMs, 0, 2 ** 31 - 1);
    this.powerOff();
    if (offMs) this.#firmware.brownOut(offMs);
    else this.powerOn();
  }

  /** Pulls out the adapter: an open transport is lost, and none opens. The module keeps power. */
  unplug(): void {
    this.#line.unplug();
  }

  plug(): void {
    this.#line.plugged = true;
  }

  /** The board, once it has done what fell due while no port was open. */
  #current(): Board {
    this.#board.alarms.catchUp();
    return this.#board;
  }
}
