import { readFileSync } from "node:fs";
import { startTcm } from "../../apps/cli/test/cli.js";
import { serveModule } from "../../apps/cli/test/serve.js";
import { freePort } from "./programs.js";

const PAGE = readFileSync(new URL("../../docs/vehicle.md", import.meta.url), "utf8");

/**
 * The commands under a heading of the manual. Each port number in them becomes a free one, always
 * the same for the same number, so that a clash in the recipe is a clash here.
 */
export async function readRecipe(heading: string) {
  const block = PAGE.split(`### ${heading}\n`)[1].split("```")[1];
  const numbers = new Set(["10110", ...block.match(/(?<=:)\d{4,5}\b/g)]);
  const ports: Record<string, number> = {};
  for (const number of numbers) ports[number] = await freePort();
  const lines = block.replace(/(?<=:)\d{4,5}\b/g, (number) => `${ports[number]}`).split("\n");
  const command = (name: string) => lines.find((line) => line.startsWith(`${name} `)).split(" ");

  /** Runs the recipe's `tcm` command on a simulated module. */
  async function startBridge(options = {}) {
    const module = await serveModule({ saved: { firTaps: 0 }, ...options });
    const args = command("tcm").map((word) => word.replace(/^\/dev\/.*/, module.server.address));
    return { ...module, run: startTcm(args.slice(1)) };
  }
  return { ports, command, startBridge };
}

/** All round the compass, with both ends of a signed angle and a true heading that passes north. */
export const HEADINGS = [0.2, 45, 90, 135, 179.9, 180.1, 187, 225, 270, 315, 355, 359.8];

/** The recipes' `--declination 13.1` applied. */
export const trueOf = (magnetic: number) => (magnetic + 13.1) % 360;
