/** Coefficient sets, and the reference field of the models that have gyros. Nothing is saved. */
import { checkChoice, checkSettings, unsupported } from "../../protocol/checks.js";
import type { AnyFrameName } from "../../tables/frames.js";
import { hasFrame } from "../../tables/model-lookup.js";
import type { Sensor } from "../module/module.js";
import type { SettingValues } from "../module/setting-values.js";
import { COMMAND_TRIES } from "../retry.js";
import type { Session } from "../session/session.js";
import { borrowChanges, checkChanges } from "./settings.js";

function selectionOf(sensor: Sensor, set: number | undefined): SettingValues {
  checkChoice("sensor", sensor, ["mag", "accel"]);
  if (set === undefined) return {};
  return sensor === "mag" ? { magCoeffSet: set } : { accelCoeffSet: set };
}

function requireFrame(session: Session, frame: AnyFrameName, purpose: string): void {
  const model = session.facts.model;
  if (model && !hasFrame(model, frame)) throw unsupported(model, purpose);
}

function requireFactorySet(session: Session, sensor: Sensor): void {
  if (sensor === "accel") requireFrame(session, "kFactoryAccelCoeff", "accelerometer calibration");
}

/** Puts the factory coefficients into a set, by default the selected one. */
export function resetCoefficients(session: Session, sensor: Sensor, set?: number): Promise<void> {
  const selection = selectionOf(sensor, set);
  requireFactorySet(session, sensor);
  checkChanges(session, selection);
  return session.command(COMMAND_TRIES, async () => {
    requireFactorySet(session, sensor);
    const loan = await borrowChanges(session, selection);
    try {
      await loan.verify();
      await session.module.restoreFactory(sensor);
    } finally {
      await loan.giveBack();
    }
  });
}

/** The model must be known. */
export function copyCoefficients(
  session: Session,
  sensor: Sensor,
  from: number,
  to: number,
): Promise<unknown> {
  requireFrame(session, "kCopyCoeffSet", "way to copy a coefficient set");
  for (const set of [from, to]) checkSettings(selectionOf(sensor, set ?? NaN), session.facts.model);
  return session.command(COMMAND_TRIES, () => session.module.copyCoefficients(sensor, from, to));
}

/** The model must be known. */
export function resetReference(session: Session): Promise<void> {
  requireFrame(session, "kSetResetRef", "reference field");
  return session.command(COMMAND_TRIES, () => session.module.resetReference());
}
