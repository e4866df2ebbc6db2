/** The component list and the stream, as people type and read them. */
import { ALL_COMPONENTS, MODELS, tcmError } from "@tcm-compass/core";
import type { AnyComponent, ModelName, ModuleOutput } from "@tcm-compass/core";
import { COMPONENT_NAMES } from "../readings/reading.js";
import { quote } from "../text/messages.js";
import { nameKey } from "../text/values.js";

const LAST_ID = 255;

function parseComponent(text: string): AnyComponent | number {
  const id = /^\d+$/.test(text) ? Number(text) : NaN;
  const name = COMPONENT_NAMES.find(
    (name) => nameKey(name) === nameKey(text) || ALL_COMPONENTS[name].id === id,
  );
  if (name) return name;
  if (id >= 1 && id <= LAST_ID) return id;
  const known = `Give ${COMPONENT_NAMES.join(", ")}, or an ID from 1 to ${LAST_ID}.`;
  throw tcmError("INVALID_VALUE", `There is no component ${quote(text)}. ${known}`);
}

/** Reads a component list: names in any case, or IDs, in order. Throws `INVALID_VALUE`. */
export function parseComponents(text: string): (AnyComponent | number)[] {
  const items = text.replace(/^\s*\[|\]\s*$/g, "").split(/[,;]/);
  const components = items.map((item) => parseComponent(item.trim()));
  const repeated = components.find((component, at) => components.indexOf(component) !== at);
  if (repeated) throw tcmError("INVALID_VALUE", `The component ${repeated} is given twice.`);
  return components;
}

/** Such as "heading, pitch, ID 200; streaming". */
export function describeOutput({ components, streaming }: ModuleOutput): string {
  const names = components.map((item) => (typeof item === "number" ? `ID ${item}` : item));
  return `${names.join(", ")}; ${streaming ? "streaming" : "not streaming"}`;
}

/** A sentence on whether a save keeps this model's list and stream. */
export function describeOutputSaving(model: ModelName): string {
  const { label, savesOutput } = MODELS[model];
  if (savesOutput) return `On a ${label}, a save stores the component list and the stream.`;
  const which = model === "unknown" ? "this model" : `a ${label}`;
  return (
    `It is not known whether a save on ${which} stores the component list and the stream, as it ` +
    `does on a ${MODELS.trax2.label}. Look again after a power cycle.`
  );
}
