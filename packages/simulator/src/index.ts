export { Simulator, type SimulatorStatus } from "./simulator.js";
export type { AnySimulatorOptions, LocalField, SimulatorOptions } from "./options.js";
export type { Snapshot } from "./module/snapshot.js";
export type { TransportOptions } from "./line/line.js";
export type { AnyMemory, Memory, ModelSettings, Output } from "./module/memory.js";
export type { Faults, Quirks, Scene } from "./switches/index.js";
export { VirtualClock } from "./virtual-clock.js";
export { exampleDrive, type Drive } from "./world/drive.js";
