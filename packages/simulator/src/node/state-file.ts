import { existsSync, readFileSync, realpathSync, renameSync } from "node:fs";
import { rmSync, statSync, writeFileSync } from "node:fs";
import { isTcmError, tcmError } from "@tcm-compass/core";
import { asReleasedMemory, type Memory } from "../deprecated.js";
import { parseMemory, type AnyMemory } from "../module/memory.js";

/** Far more than any state, whose full size is under 20 KB. */
const MOST_BYTES = 1_000_000;

/** Gives the memory in a state file, or nothing if the file is missing or empty. Throws `BAD_FILE`. */
export function readStateFile(path: string): Memory | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error("it is not a file");
    if (stats.size > MOST_BYTES) throw new Error("it is over 1 MB");
    const text = decode(readFileSync(path));
    return text.trim() ? asReleasedMemory(parseMemory(JSON.parse(text), path)) : undefined;
  } catch (error) {
    if (isTcmError(error)) throw error;
    const reason = error instanceof SyntaxError ? "it is not JSON" : (error as Error).message;
    throw tcmError("BAD_FILE", `Cannot read the simulator's state from ${path}: ${reason}.`, error);
  }
}

/** Replaces a state file in one step, so that a crash leaves the old state or the new. */
export function writeStateFile(path: string, memory: AnyMemory): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, JSON.stringify(memory, undefined, 2) + "\n", { flush: true });
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    const reason = (error as Error).message.split(",")[0];
    throw tcmError("BAD_FILE", `Cannot write the simulator's state to ${path}: ${reason}.`, error);
  }
}

/** Editors on Windows add a byte order mark, and may save as UTF-16. JSON begins with ASCII. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const little = first === 0xff || second === 0;
  const big = first === 0xfe || first === 0;
  return new TextDecoder(big ? "utf-16be" : little ? "utf-16le" : "utf-8").decode(bytes);
}
