import { tcmError } from "../../protocol/errors.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import { hasFrame } from "../../tables/model-lookup.js";
import type { Link } from "../link/link.js";
import type { Module } from "../module/module.js";
import type { Handover } from "./handover.js";

export interface Greeting {
  /** Whether the wake-up byte goes first. An awake module may take it for a length, and stall. */
  nudge: boolean;
  /** Whether to stop a stream, before it is known whether one is running. */
  interrupt: boolean;
  /**
   * "burst" sends its frames back to back. "gentle" pauses before each, as the link then goes on
   * doing. "common" also leaves out the one that ends sync mode, which most models lack.
   */
  manner: "burst" | "gentle" | "common";
  ms: number;
}

const GREETINGS = 4;

/** Gets a first answer from a module, whatever it is doing. */
export class Greeter {
  /** Some modules answer a greeting in sync mode, so one that did not end it proves nothing. */
  #mayBeInSyncMode = false;

  constructor(
    private readonly link: Link,
    private readonly module: Module,
    private readonly handover: Handover,
    private readonly onAnswer: () => void,
  ) {}

  /** Calls the module once, and gives whether it answered. */
  async greet(greeting: Greeting): Promise<boolean> {
    if (greeting.manner !== "burst") this.link.setGentle(true);
    if (greeting.nudge) await this.module.nudge();
    if (greeting.interrupt || this.handover.output) this.handover.interruptStream();
    if (!(await this.module.greet(greeting.ms, greeting.manner !== "common"))) return false;
    // The answer does not prove that the frames before it were heard, and live attitude from an
    // earlier program's calibration would pass for the owner's stream.
    if (!this.module.facts.model) this.module.stopCalibration();
    this.#mayBeInSyncMode = greeting.manner === "common";
    this.handover.noteGreeting();
    this.onAnswer();
    return true;
  }

  /** Waking may swallow a greeting, and an awake module may stall on FFh: so with and without. */
  async wake(nudge: boolean): Promise<void> {
    const usual = this.link.allowance(ALL_FRAMES.kGetModInfoResp.id);
    for (let tries = 0; tries < GREETINGS; tries++) {
      const interrupt = tries === GREETINGS - 1 || (tries > 0 && this.handover.needsTakingOver());
      const manner = tries < GREETINGS / 2 ? "burst" : "gentle";
      if (await this.greet({ nudge, interrupt, manner, ms: tries ? usual + 250 : usual })) return;
      this.link.countTimeout(ALL_FRAMES.kGetModInfo);
      nudge = !nudge;
    }
    throw tcmError("NO_RESPONSE", "The module does not answer");
  }

  /** Ends sync mode if the last greeting did not, once the model is known to have it. */
  finish(): void {
    const model = this.module.facts.assumedModel();
    if (this.#mayBeInSyncMode && hasFrame(model, "kSetSyncMode")) this.module.endSyncMode();
  }
}
