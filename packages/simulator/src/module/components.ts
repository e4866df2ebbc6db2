/** The component list, which a module holds as IDs. */
import { COMPONENTS, type Component } from "@tcm-compass/core";

/** Bytes in the value of each component, by ID, that the firmware has and no manual names. */
export type ExtraComponents = Readonly<Record<number, 1 | 4>>;

const NAMES = new Map<number, Component>(
  Object.entries(COMPONENTS).map(([name, { id }]) => [id, name as Component]),
);

export function componentName(id: number): Component | undefined {
  return NAMES.get(id);
}

export function idsOf(names: readonly Component[]): number[] {
  return names.map((name) => COMPONENTS[name].id);
}

/** The names of those components that a TCM XB has. */
export function xbNames(ids: readonly number[]): Component[] {
  return ids.flatMap((id) => NAMES.get(id) ?? []);
}

export const ANGLES: readonly number[] = idsOf(["heading", "pitch", "roll"]);
