import { ALL_SETTINGS, firCoefficients, type AnySettings } from "@tcm-compass/core";

export type Filter = AnySettings["firTaps"];

const STANDARD_FILTERS = new Map(ALL_SETTINGS.firTaps.choices.map((n) => [n, firCoefficients(n)]));

/** The count for one of PNI's filters, or else the coefficients. */
export function nameFilter(taps: readonly number[]): Filter {
  for (const [count, standard] of STANDARD_FILTERS) {
    if (count === taps.length && standard.every((tap, i) => tap === taps[i])) return count;
  }
  return taps;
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
