/// <reference types="w3c-web-serial" preserve="true" />

// This package's `connect` takes the place of the core's.
export * from "@tcm-compass/core";
export { connect } from "./connect.js";
export { requestPort, unsupportedReason } from "./support.js";
export { createTransport } from "./transport.js";
