// This package's `connect` takes the place of the core's.
export * from "@tcm-compass/core";
export { connect, createTransport } from "./connect.js";
export { listPorts, type PortInfo } from "./ports.js";
