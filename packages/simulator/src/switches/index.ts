export { SCENE, type Scene } from "../deprecated.js";
export { FAULTS, type Faults } from "./faults.js";
export { QUIRKS, type Quirks } from "./quirks.js";
export { ANY_SCENE, type AnyScene } from "./scene.js";
export type { SwitchSpec } from "./spec.js";
