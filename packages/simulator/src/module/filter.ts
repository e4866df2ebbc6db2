import { firCoefficients, type Settings } from "@tcm-compass/core";

export type Filter = Settings["firTaps"];

const STANDARD_FILTERS = new Map([0, 4, 8, 16, 32].map((n) => [n, firCoefficients(n)]));

/** The count for one of PNI's filters, or else the coefficients. */
export function nameFilter(taps: readonly number[]): Filter {
  const standard = STANDARD_FILTERS.get(taps.length)?.every((tap, i) => tap === taps[i]);
  return standard ? (taps.length as 0) : taps;
}

export function tapsOf(filter: Filter): readonly number[] {
  return typeof filter === "number" ? STANDARD_FILTERS.get(filter)! : filter;
}

/** The filters of a module: axis 1 is the setting, and some models have more. */
export interface Filters {
  settings: { firTaps: Filter };
  otherFilters: Record<string, Filter>;
}

export function filterOn({ settings, otherFilters }: Filters, axis: number): Filter {
  return otherFilters[axis] ?? settings.firTaps;
}

/** Gives each of the axes this filter. */
export function setFilters(state: Filters, axes: readonly number[], filter: Filter): void {
  state.settings.firTaps = filter;
  state.otherFilters = Object.fromEntries(
    axes.flatMap((axis) => (axis > 1 ? [[axis, filter]] : [])),
  );
}
