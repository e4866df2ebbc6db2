export { examine } from "./health/examine.js";
export { probe } from "./probe/probe.js";
export type * from "./types.js";
