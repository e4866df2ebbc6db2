/** The component list and the stream that the module is handed back with. */
import { checkChoice, checkRange, invalid } from "../../protocol/checks.js";
import { tcmError } from "../../protocol/errors.js";
import { COMPONENT_NAMES } from "../../protocol/wire.js";
import { ALL_COMPONENTS, type AnyComponent } from "../../tables/components.js";
import { sameBytes } from "../module/contents.js";
import type { Output } from "../session/handover-states.js";
import type { Session } from "../session/session.js";
import type { ModuleOutput } from "../types.js";
import { READ_TRIES, requireReadings } from "./read.js";
import { borrowChanges } from "./settings.js";

const MOST_COMPONENTS = 32;

function idOf(component: AnyComponent | number): number {
  if (typeof component === "number") {
    checkRange("A component's ID", component, 1, 255, true);
    return component;
  }
  checkChoice("component", component, Object.keys(ALL_COMPONENTS));
  return ALL_COMPONENTS[component].id;
}

function checkedIds(components: ModuleOutput["components"]): number[] {
  const listed = Array.isArray(components) && components.length > 0;
  const ids = listed ? components.map(idOf) : [];
  if (listed && ids.length <= MOST_COMPONENTS && ids.every((id, at) => ids.indexOf(id) === at)) {
    return ids;
  }
  throw invalid("components", `a list of 1 to ${MOST_COMPONENTS} without repeats`, components);
}

export function readOutput(session: Session): Promise<ModuleOutput> {
  return session.command(READ_TRIES, async () => {
    const { ids, streaming } = await session.handover.takeOver();
    return { components: ids.map((id) => COMPONENT_NAMES[id] ?? id), streaming };
  });
}

/** Tries the new output on the module, and keeps the old if it does not take it. */
export function configureOutput(session: Session, changes: Partial<ModuleOutput>): Promise<void> {
  const { handover, facts } = session;
  if (typeof changes !== "object" || !changes) throw invalid("The output", "an object", changes);
  for (const key of Object.keys(changes)) checkChoice("key", key, ["components", "streaming"]);
  checkChoice("streaming", changes.streaming ?? false, [true, false]);
  const ids = changes.components === undefined ? undefined : checkedIds(changes.components);
  // A module may send more than its manual lists, so what it was found with is always allowed.
  const added = (ids ?? []).filter((id) => !handover.output?.ids.includes(id));
  const named = added.map((id) => COMPONENT_NAMES[id]).filter((name) => name !== undefined);
  requireReadings(facts.model, named, false);

  return session.command(READ_TRIES, async () => {
    const before = await handover.takeOver();
    const output: Output = {
      ...before,
      ...(ids && { ids }),
      ...(changes.streaming !== undefined && { streaming: changes.streaming, basis: "chosen" }),
    };
    if (changes.streaming && (await session.findPollFlag()) === undefined) {
      throw tcmError("UNSUPPORTED", "The module does not stream");
    }
    const mode = changes.streaming ? { acquisitionMode: "continuous" } : {};
    const loan = await borrowChanges(session, mode);
    try {
      handover.choose(output);
      if (output.streaming !== before.streaming || !sameBytes(output.ids, before.ids)) {
        await session.handBack();
      }
      loan.keep();
    } catch (error) {
      handover.choose(before);
      throw error;
    } finally {
      await loan.giveBack();
    }
    await session.unsaved.keepWatching();
  });
}
