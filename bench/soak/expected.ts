import {
  ALL_COMPONENTS,
  ALL_FRAMES,
  firCoefficients,
  MODELS,
} from "../../packages/core/dist/index.js";
import type { AnySettings, ModuleOutput, Traffic } from "../../packages/core/dist/index.js";
import { Simulator, type Snapshot } from "../../packages/simulator/dist/index.js";
import type { RandomModule } from "./random-module.js";

type Values = Record<string, unknown>;

const ANGLE_IDS = [5, 24, 25];

function valuesOf({ settings, componentIds, streaming, otherTaps }: Snapshot): Values {
  const filters = Object.entries(otherTaps).map(([axis, taps]) => [`taps on axis ${axis}`, taps]);
  return { ...settings, list: componentIds, streaming, ...Object.fromEntries(filters) };
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) < 1e-3;
  return typeof a === "object" ? String(a) === String(b) : a === b;
}

/**
 * What each setting, the list and the stream may be: what the user last chose, or else what was
 * found. Once the module may have restarted, what an earlier owner saved counts as found too.
 */
export class Expected {
  mayHaveRestarted: boolean;
  /** Whether a greeting stopped any stream before the driver had taken the output over. */
  #stoppedUnheard = false;
  #hasSetList = false;
  #lastSent: number | undefined;
  readonly #found: Values;
  readonly #afterRestart: Values[];
  readonly #chosen: Values = {};

  constructor(
    private readonly simulator: Simulator,
    private readonly module: RandomModule,
    private readonly report: (violation: string) => void,
  ) {
    const { model, quirks } = module;
    this.mayHaveRestarted = !!quirks.sleepIsPowerCycle;
    this.#found = valuesOf(simulator.snapshot());
    if (simulator.status.calibrating && quirks.calibrationResetsList) this.#found.list = ANGLE_IDS;
    this.#afterRestart = [valuesOf(simulator.snapshot("saved"))];
    if (quirks.forgetsTaps) {
      const factory = Object.entries(valuesOf(new Simulator({ model, quirks }).snapshot()));
      this.#afterRestart.push(Object.fromEntries(factory.filter(([name]) => /taps/i.test(name))));
    }
    simulator.watchSaves((live) => this.#checkSave(live));
  }

  overhear({ direction, bytes }: Traffic): void {
    if (direction !== "sent") return;
    const id = bytes[2];
    const beginsGreeting = id === ALL_FRAMES.kSetSyncMode.id || id === ALL_FRAMES.kStopCal.id;
    const greetsWithStop = beginsGreeting && this.#lastSent === ALL_FRAMES.kStopContinuousMode.id;
    this.#stoppedUnheard ||= greetsWithStop && !this.#hasSetList;
    this.#hasSetList ||= id === ALL_FRAMES.kSetDataComponents.id;
    this.#lastSent = id;
  }

  configured(changes: Partial<AnySettings>): void {
    Object.assign(this.#chosen, changes);
    if (changes.acquisitionMode === "poll") this.#chosen.streaming = false;
    if (typeof changes.firTaps !== "number") return;
    for (const axis of MODELS[this.module.model].filterAxes) {
      this.#chosen[`taps on axis ${axis}`] = firCoefficients(changes.firTaps);
    }
  }

  outputConfigured(output: Partial<ModuleOutput>): void {
    Object.assign(this.#chosen, this.#valuesOfOutput(output));
    if (output.streaming) this.#chosen.acquisitionMode = "continuous";
  }

  check(values: Values, what: string, isSave = false): void {
    for (const [name, value] of Object.entries(values)) {
      if (name === "acquisitionMode" && this.module.quirks.pollFlag === "ignored") continue;
      const sources = [this.#found, ...(this.mayHaveRestarted ? this.#afterRestart : [])];
      const allowed = (name in this.#chosen ? [this.#chosen] : sources).map((one) => one[name]);
      if (allowed.some((other) => isSame(value, other))) continue;
      if (name === "streaming" && this.#excusesStream(value, sources, isSave)) continue;
      this.report(`${what} ${name} is ${value}, not ${allowed.join(" or ")}`);
    }
  }

  checkOutput(output: ModuleOutput): void {
    this.check(this.#valuesOfOutput(output), "the reported");
  }

  /** After a save that succeeded. What a module leaves out of one is checked as it arrives. */
  checkSaved(): void {
    const { firTaps, ...others } = this.simulator.snapshot("saved").settings;
    this.check(this.module.quirks.forgetsTaps ? others : { ...others, firTaps }, "the saved");
  }

  checkHandedBack(): void {
    this.check(valuesOf(this.simulator.snapshot()), "after closing,");
  }

  #excusesStream(streaming: unknown, sources: readonly Values[], isSave: boolean): boolean {
    const { defersStreamChanges, pollFlag } = this.module.quirks;
    const isChosen = "streaming" in this.#chosen;
    // No driver can start or stop such a stream.
    if (defersStreamChanges && (isChosen || this.mayHaveRestarted)) return true;
    if (!streaming || isChosen || !this.#stoppedUnheard) return false;
    // No frame tells whether a stream ran before it was stopped, so one is assumed if it could have.
    // That is saved only in continuous mode, after attitude that an abandoned calibration sent.
    const wasContinuous = sources.some((one) => one.acquisitionMode === "continuous");
    if (isSave) return wasContinuous && this.module.start === "calibrating";
    return wasContinuous || pollFlag === "ignored" || this.module.model === "trax";
  }

  #checkSave(live: Snapshot): void {
    // A kSave that reaches a module just restarted changes nothing.
    const changesNothing =
      JSON.stringify(live) === JSON.stringify(this.simulator.snapshot("saved"));
    if (this.mayHaveRestarted && changesNothing) return;
    const values = valuesOf(live);
    // Such a module can hear a kSave only while its stream is stopped.
    if (this.module.quirks.deafWhileStreaming) delete values.streaming;
    this.check(values, "at a save,", true);
  }

  #valuesOfOutput({ components, streaming }: Partial<ModuleOutput>): Values {
    const list = components?.map((one) => (typeof one === "number" ? one : ALL_COMPONENTS[one].id));
    return { ...(list && { list }), ...(streaming !== undefined && { streaming }) };
  }
}
