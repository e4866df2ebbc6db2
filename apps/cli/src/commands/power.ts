import type { TcmCommand } from "../options/command.js";

export function definePower(program: TcmCommand): void {
  program
    .command("sleep")
    .description("Power the module down, until any byte reaches it.")
    .examples("tcm sleep --port /dev/ttyUSB0")
    .runs("sleep", () => import("../actions/power.js"));
  program
    .command("wake")
    .description("Wake the module, and end any stream or calibration.")
    .examples("tcm wake --port /dev/ttyUSB0")
    .runs("wake", () => import("../actions/power.js"));
}
