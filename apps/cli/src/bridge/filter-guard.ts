import type { Compass } from "@tcm-compass/core";
import type { FamilyReading } from "@tcm-compass/formats";
import { tapsAdvice } from "../readings/warnings.js";
import { settingIfAny } from "../settings/if-any.js";
import { warn } from "../terminal/output.js";
import { seldom } from "./target.js";

/** Withholds readings that have passed through a filter with absurd taps. */
export class FilterGuard {
  readonly #warn = seldom(warn);
  /** Why readings are withheld, while they are. */
  #cause?: string;
  #inDoubt = false;

  constructor(private readonly compass: Compass) {
    // A restart brings back the saved taps, which may be better or worse.
    compass.on("gap", ({ reason }) => (this.#inDoubt ||= reason === "link"));
  }

  async look(): Promise<void> {
    const advice = await tapsAdvice(this.compass);
    // AHRS mode does not use the filter.
    const applies = advice && (await settingIfAny(this.compass, "functionalMode")) !== "ahrs";
    this.#cause = applies ? `Readings are withheld. ${advice}` : undefined;
    this.#inDoubt = false;
    if (advice) this.#warn(this.#cause ?? advice);
  }

  /** What is left of a reading that must be withheld. Nothing, if it may pass. */
  async withhold({
    time,
    temperature,
    calStatus,
  }: FamilyReading): Promise<FamilyReading | undefined> {
    // If the link fails again, the stream reports it, and the doubt stays.
    if (this.#inDoubt) await this.look().catch(() => {});
    if (this.#cause) this.#warn(this.#cause);
    return this.#cause || this.#inDoubt ? { time, temperature, calStatus } : undefined;
  }
}
