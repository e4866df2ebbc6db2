import { InvalidArgumentError } from "commander";
import type { TcmCommand } from "../options/command.js";
import { integerIn } from "../options/parsers.js";

/** Node would take an empty host, or a bare 0, for every address. */
function hostName(text: string): string {
  const host = text.trim().replace(/^\[(.*)\]$/, "$1");
  if (/^(?!\d+$)([\w.-]+|[\da-f]*:[\da-f]*:[\da-f:.]*)$/i.test(host)) return host;
  throw new InvalidArgumentError("Give a name or an IP address alone. --listen sets the TCP port.");
}

export function defineStudio(program: TcmCommand): void {
  program
    .command("studio")
    .description(
      "Serve Studio, the browser application, and print its URL. With --port, also relay that " +
        "port to the page, so that a phone can use it.",
    )
    .option("--listen <port>", "TCP port, or 0 for any (default: 8260)", integerIn(0, 65535))
    .option(
      "--host <address>",
      "where to listen, or 0.0.0.0 for all (default: 127.0.0.1)",
      hostName,
    )
    .examples(
      "tcm studio",
      "tcm studio --listen 9000",
      "tcm studio --port /dev/ttyUSB0 --host 0.0.0.0",
    )
    .hook("preAction", () => {
      // A port goes on the network only by request, and never because TCM_PORT happens to be set.
      if (program.getOptionValueSource("port") === "env") program.setOptionValue("port", undefined);
    })
    .runs("studio", () => import("../actions/studio.js"));
}
