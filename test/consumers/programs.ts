import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { onTestFailed, onTestFinished } from "vitest";

/** Starts a program, and ends it with the test. What it printed is shown if the test fails. */
export function start([name, ...args]: string[], { env, cwd }: SpawnOptions = {}) {
  const child = spawn(name, args, { cwd, env: { ...process.env, ...env }, stdio: "pipe" });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  }
  child.on("error", (error) => (output.stderr += error.message));
  const done = new Promise<typeof output & { status: number | null }>((resolve) =>
    child.on("close", (status) => resolve({ status, ...output })),
  );
  onTestFailed(() => console.error(name, args, output.stdout.slice(-1000), output.stderr));
  onTestFinished(async () => {
    child.kill();
    await done;
  });
  return { child, output, done };
}

/** A loopback port for a program that cannot choose its own. */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
