import type { Command } from "commander";
import { examples, lazy } from "../options/command.js";
import { oneOf } from "../options/parsers.js";

export function defineDecode(program: Command): void {
  program
    .command("decode")
    .summary("Explain recorded traffic, frame by frame.")
    .description(
      "Explain a capture, a binary dump, the output of strace or socat -x, or hex as pasted from " +
        "a terminal program, hexdump -C, xxd or a C array: each frame with its values, and the offset of any damage.",
    )
    .argument("<file>", "a file of any size, or - for stdin")
    .option("--json", "print a JSON object for each frame or damaged stretch, one to a line")
    .option(
      "--input <kind>",
      "capture, hex (any other text) or binary (default: told from the content)",
      oneOf(["capture", "hex", "binary"]),
    )
    .addHelpText("after", examples("tcm decode traffic.txt", "echo 00 05 01 EF D4 | tcm decode -"))
    .action(lazy(async () => (await import("../actions/decode.js")).decode));
}
