/** Single readings, polled or in sync mode. */
import { checkChoice, invalid, unsupported } from "../../protocol/checks.js";
import { ANGLES } from "../../tables/angles.js";
import { ALL_COMPONENTS, type AnyComponent } from "../../tables/components.js";
import { hasComponent, hasFrame } from "../../tables/model-lookup.js";
import type { ModelName } from "../../tables/models.js";
import type { AnyReading } from "../module/readings.js";
import type { Session } from "../session/session.js";

/** A restart, a lost frame and a wrong guess at the acquisition flag may each cost one. */
export const READ_TRIES = 4;

/** Gives the components without repeats, or throws `INVALID_VALUE`. */
export function checkComponents(components?: readonly AnyComponent[]): readonly AnyComponent[] {
  const list = components ?? ANGLES;
  if (!Array.isArray(list) || !list.length) throw invalid("components", "a list of names", list);
  for (const name of list) checkChoice("component", name, Object.keys(ALL_COMPONENTS));
  return [...new Set(list)];
}

/** Throws `UNSUPPORTED` if the model is known, and cannot give such readings. */
export function requireReadings(
  model: ModelName | undefined,
  components: readonly AnyComponent[],
  sync: boolean,
): void {
  if (!model) return;
  const lacking = components.find((name) => !hasComponent(model, name));
  if (lacking) throw unsupported(model, lacking);
  if (sync && !hasFrame(model, "kSyncRead")) throw unsupported(model, "sync mode");
}

/** Sets the module to send these components, once it is known to have them. */
export async function select(
  session: Session,
  components: readonly AnyComponent[],
  sync: boolean,
): Promise<void> {
  if (!session.module.model) await session.prepare();
  requireReadings(session.module.model, components, sync);
  await session.prepareToSend(components);
}

export async function poll(
  session: Session,
  components: readonly AnyComponent[],
): Promise<AnyReading> {
  if (session.state.name === "streaming") await session.prepare();
  const ready = session.state.name === "awake" && session.sampler.covers(components);
  if (!ready) await select(session, components, false);
  return session.sampler.read(components, !ready);
}

export async function readInSyncMode(
  session: Session,
  components: readonly AnyComponent[],
): Promise<AnyReading> {
  const { link, module, sampler, state } = session;
  const inSyncMode = state.name === "sync" && sampler.covers(components);
  if (!inSyncMode) await select(session, components, true);

  // PNI's least time between reads, and a little for the jitter of the line.
  const leastInterval = 110 + 30 * module.tapCount();
  const measuringTime = 1.5 * leastInterval;
  let payload: Uint8Array;
  if (inSyncMode) {
    await link.pause(link.remaining(state.lastReadAt, leastInterval));
    session.enter({ name: "sync", lastReadAt: link.line.clock.now() });
    await module.nudge();
    payload = await module.syncRead(measuringTime);
  } else {
    session.enter({ name: "sync", lastReadAt: 0 });
    payload = await module.enterSyncMode(measuringTime);
    session.enter({ name: "sync", lastReadAt: link.line.clock.now() });
  }
  const reading = module.readingIn(payload);
  // The reply may ignore the list. A restart still shows: as silence, or as a saved stream.
  const unbroken = !(await session.handover.isOwnersStream(payload)) && sampler.isUnbroken();
  return sampler.vouchFor(reading, components, unbroken);
}

export function read(
  session: Session,
  components: readonly AnyComponent[] | undefined,
  sync: boolean,
): Promise<AnyReading> {
  const list = checkComponents(components);
  requireReadings(session.module.model, list, sync);
  return session.call(READ_TRIES, () => (sync ? readInSyncMode : poll)(session, list));
}
