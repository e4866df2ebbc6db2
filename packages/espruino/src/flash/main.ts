/** The `tcm-espruino` command. Exit status: 0 done, 1 the board or a file failed, 2 wrong usage. */
import { existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { isTcmError, tcmError } from "@tcm-compass/core";
import { Command, InvalidArgumentError, Option } from "commander";
import { readApplication } from "./application.js";
import { flash } from "./flash.js";
import { planUpload, uploadScript } from "./upload.js";

interface Flags {
  port?: string;
  out?: string;
  boot?: boolean;
  baud: number;
}

function baudRate(text: string): number {
  const rate = Number(text);
  if (Number.isInteger(rate) && rate >= 300 && rate <= 2e6) return rate;
  throw new InvalidArgumentError("It must be a whole number from 300 to 2000000.");
}

function writeScript(path: string, script: string): void {
  try {
    writeFileSync(path, script);
  } catch (error) {
    throw tcmError("BAD_FILE", `Cannot write ${path}: ${(error as Error).message}`, error);
  }
  console.log(`Wrote ${path}. Open it in the Espruino Web IDE, and send it to RAM.`);
}

async function run(app: string | undefined, flags: Flags, command: Command): Promise<void> {
  const { port, out, boot } = flags;
  if (!port && !out) command.error("error: give --port for a board, or --out for a file");
  if (boot && app === undefined) command.error("error: --boot needs an application file");
  const upload = planUpload(app === undefined ? undefined : readApplication(app), boot);
  if (port) return flash(port, flags.baud, upload, console.log);
  if (app && existsSync(out!) && realpathSync(out!) === realpathSync(app)) {
    command.error("error: --out would overwrite the application");
  }
  writeScript(out!, uploadScript(upload));
}

const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
const program = new Command("tcm-espruino")
  .description("Puts the TCM compass driver on an Espruino board.")
  .version((JSON.parse(manifest) as { version: string }).version)
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2));

program
  .command("flash")
  .description('Store the module for require("tcm"), and store and start an application.')
  .argument("[app.js]", "the application, which is stored as tcm.app.js")
  .option("--port <port>", "the board's console: a device such as /dev/ttyACM0, or tcp://host:port")
  .option("--baud <rate>", "the console's baud rate, which USB boards ignore", baudRate, 9600)
  .option("--boot", "store the application as the boot program instead, replacing the present one")
  .addOption(new Option("--out <file>", "write a file for the Web IDE instead").conflicts("port"))
  .action(run);

try {
  await program.parseAsync();
} catch (error) {
  if (!isTcmError(error)) throw error;
  console.error(`tcm-espruino: ${error.message}`);
  process.exitCode = 1;
}
