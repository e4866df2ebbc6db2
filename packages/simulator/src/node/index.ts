export { servePty, type PtyOptions } from "./pty.js";
export type { SimulatorServer } from "./server.js";
export { readStateFile, writeStateFile } from "./state-file.js";
export { serveTcp, type TcpOptions } from "./tcp.js";
