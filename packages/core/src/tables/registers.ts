import type { AnySettingName } from "./family-settings.js";

/** The four acquisition parameters travel together, at these offsets. */
export const ACQUISITION_OFFSETS: { readonly [N in AnySettingName]?: number } = {
  acquisitionMode: 0,
  flushFilter: 1,
  acquireDelay: 2,
  sampleDelay: 6,
};

/** The first byte of the filter's frames. The axis follows it. */
export const FIR_PARAMETER = 3;
