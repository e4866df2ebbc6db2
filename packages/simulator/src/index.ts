export { Simulator, type SimulatorStatus } from "./simulator.js";
export type { LocalField, SimulatorOptions } from "./options.js";
export type { TransportOptions } from "./line/line.js";
export type { Memory } from "./module/memory.js";
export { FAULTS, QUIRKS, type Faults, type Quirks, type SwitchSpec } from "./switches.js";
export { SCENE, type Scene } from "./world/scene.js";
export { VirtualClock } from "./virtual-clock.js";
