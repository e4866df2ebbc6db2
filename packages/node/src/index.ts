// This package's `connect` takes the place of the core's.
export * from "@tcm-compass/core";
export { connect, createTransport } from "./connect.js";
export type { PortInfo } from "./port-info.js";
export { listPorts } from "./ports.js";
export type { TransportOptions } from "./serial.js";
