export { FAULTS, type Faults } from "./faults.js";
export { QUIRKS, type Quirks } from "./quirks.js";
export { SCENE, type Scene } from "./scene.js";
export type { SwitchSpec } from "./spec.js";
