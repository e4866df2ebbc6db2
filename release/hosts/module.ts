import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../src/workspace.js";

/** The built command of this checkout. */
export const TCM = join(ROOT, "apps/cli/dist/tcm.cjs");

/** A module that lies still on a heading of 123°. */
export const SIMULATE = ["simulate", "--pose", "123,0,0", "--noise", "0"];

export function read(port: string): string[] {
  return ["read", "--port", port, "--count", "3", "--format", "jsonl"];
}

export function expectReadings({ stdout }: { stdout: string }, heading = 123): void {
  const rows = stdout.trimEnd().split("\n");
  const headings = rows.map((row) => Math.round(JSON.parse(row).heading));
  expect(headings).toEqual([heading, heading, heading]);
}
