/** Single readings, polled or in sync mode. */
import { checkChoice, invalid, unsupported } from "../../protocol/checks.js";
import { ANGLES } from "../../tables/angles.js";
import { ALL_COMPONENTS, type AnyComponent } from "../../tables/components.js";
import { hasComponent, hasFrame } from "../../tables/model-lookup.js";
import type { ModelName } from "../../tables/models.js";
import type { Received } from "../link/link.js";
import type { PartialReading } from "../module/readings.js";
import type { Session } from "../session/session.js";
import { remaining } from "../time.js";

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
  if (!session.facts.model) await session.prepare();
  requireReadings(session.facts.model, components, sync);
  await session.prepareToSend(components);
}

export async function poll(
  session: Session,
  components: readonly AnyComponent[],
): Promise<PartialReading> {
  if (session.state.name === "streaming") await session.prepare();
  const ready = session.state.name === "awake" && session.readings.covers(components);
  if (!ready) await select(session, components, false);
  return session.readings.read(components, !ready);
}

export async function readInSyncMode(
  session: Session,
  components: readonly AnyComponent[],
): Promise<PartialReading> {
  const { clock, facts, module, readings, state } = session;
  const inSyncMode = state.name === "sync" && readings.covers(components);
  if (!inSyncMode) await select(session, components, true);

  // PNI's least time between reads, and a little for the jitter of the line.
  const leastInterval = 110 + 30 * facts.tapCount();
  const measuringTime = 1.5 * leastInterval;
  let reply: Received;
  if (inSyncMode) {
    await session.pause(remaining(clock, state.lastReadAt, leastInterval));
    session.enter({ name: "sync", lastReadAt: clock.now() });
    await module.nudge();
    reply = await module.syncRead(measuringTime);
  } else {
    session.enter({ name: "sync", lastReadAt: 0 });
    reply = await module.enterSyncMode(measuringTime);
    session.enter({ name: "sync", lastReadAt: clock.now() });
  }
  const reading = module.readingIn(reply);
  // The reply may ignore the list. A restart still shows: as silence, or as a saved stream.
  const unbroken = !(await session.handover.isOwnersStream(reply.payload)) && readings.isUnbroken();
  return readings.vouchFor(reading, components, unbroken);
}

export function read(
  session: Session,
  components: readonly AnyComponent[] | undefined,
  sync: boolean,
): Promise<PartialReading> {
  const list = checkComponents(components);
  requireReadings(session.facts.model, list, sync);
  return session.call(READ_TRIES, () => (sync ? readInSyncMode : poll)(session, list));
}
