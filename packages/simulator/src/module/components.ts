/** The component list, which a module holds as IDs. */
import { ALL_COMPONENTS, type AnyComponent } from "@tcm-compass/core";

/** Bytes in the value of each component, by ID, that the firmware has and no manual names. */
export type ExtraComponents = Readonly<Record<number, 1 | 4>>;

const NAMES = new Map<number, AnyComponent>(
  Object.entries(ALL_COMPONENTS).map(([name, { id }]) => [id, name as AnyComponent]),
);

export function componentName(id: number): AnyComponent | undefined {
  return NAMES.get(id);
}

export function idsOf(names: readonly AnyComponent[]): number[] {
  return names.map((name) => ALL_COMPONENTS[name].id);
}

export const ANGLES: readonly number[] = idsOf(["heading", "pitch", "roll"]);
