import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { needsPosix } from "@tcm-compass/fixtures/posix";
import { onTestFinished } from "vitest";

/** The built `bin`: run `npm run build` before these tests. */
export const MAIN = fileURLToPath(new URL("../dist/tcm.cjs", import.meta.url));

export interface RunOptions {
  env?: Record<string, string>;
  cwd?: string;
  /** All of stdin. */
  input?: string | Uint8Array;
}

/** Starts `tcm`, and kills it at the end of the test if it still runs. */
export function startTcm(args: string[], { env, cwd, input }: RunOptions = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], {
    cwd,
    env: { ...process.env, TCM_PORT: undefined, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  }
  child.stdin.on("error", () => {});
  if (input !== undefined) child.stdin.end(input);
  const done = new Promise<typeof output & { status: number | null }>((resolve) =>
    child.on("close", (status) => resolve({ status, ...output })),
  );
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await done;
  });

  /** Waits until the output so far matches. */
  function waitFor(pattern: RegExp, name: "stdout" | "stderr" = "stdout") {
    return new Promise<RegExpExecArray>((resolve, reject) => {
      const check = () => {
        const match = pattern.exec(output[name]);
        if (match) resolve(match);
      };
      child[name].on("data", check);
      check();
      void done.then(() => reject(new Error(`tcm ended without ${pattern}: ${output.stderr}`)));
    });
  }

  /** Windows can only kill, so there any other signal skips the rest of the test. */
  function stop(signal: NodeJS.Signals = "SIGINT") {
    if (signal !== "SIGKILL") needsPosix("a signal");
    child.kill(signal);
    return done;
  }

  return { child, output, done, waitFor, stop };
}

/** Runs `tcm` to its end. */
export function tcm(args: string[], options: RunOptions = {}) {
  return startTcm(args, { input: "", ...options }).done;
}

/** A directory that is removed at the end of the test. */
export function scratchDirectory() {
  const directory = mkdtempSync(join(tmpdir(), "tcm-test-"));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true, maxRetries: 3 }));
  return directory;
}
