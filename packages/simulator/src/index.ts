export { Simulator, type AnySimulatorOptions, type SimulatorStatus } from "./simulator.js";
export type { LocalField } from "./options.js";
export type { Snapshot } from "./module/snapshot.js";
export type { TransportOptions } from "./line/line.js";
export type { AnyMemory, ModelSettings, Output } from "./module/memory.js";
export type { AnyScene, Faults, Quirks } from "./switches/index.js";
export type { Memory, Scene, SimulatorOptions } from "./deprecated.js";
export { VirtualClock } from "./virtual-clock.js";
export { exampleDrive, type Drive } from "./world/drive.js";
