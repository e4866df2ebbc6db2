import { join } from "node:path";
import { expect } from "vitest";
import type { User } from "../src/user.js";

export function installedTcm(project: string): string {
  return join(project, "node_modules/.bin/tcm");
}

/** Gives the pty of a simulated module that lies still on a heading of 123°. */
export function simulate(user: User, tcm: string): Promise<string> {
  const still = ["--pose", "123,0,0", "--noise", "0"];
  return user.serve(user.home, [tcm, "simulate", ...still]);
}

export async function expectTcmToRead(user: User, tcm: string): Promise<void> {
  const port = await simulate(user, tcm);
  const read = ["read", "--port", port, "--count", "2", "--format", "jsonl"];
  const { stdout } = await user.run(user.home, [tcm, ...read]);
  const readings = stdout.trimEnd().split("\n");
  expect(readings.map((line) => Math.round(JSON.parse(line).heading))).toEqual([123, 123]);
}

export async function expectStudioToBeServed(user: User, tcm: string): Promise<void> {
  const url = await user.serve(user.home, [tcm, "studio", "--listen", "0"]);
  expect(new URL(url).hostname).toBe("127.0.0.1");
  const page = await (await fetch(url)).text();
  const script = /<script type="module"[^>]* src="\.\/(.+?)"/.exec(page)?.[1];

  const built = (await (await fetch(`${url}files.json`)).json()) as object;
  const files = Object.values(built).map(({ file }: { file: string }) => file);
  expect(files).toContain(script);
  for (const file of files) {
    expect((await fetch(url + file, { method: "HEAD" })).status, file).toBe(200);
  }
}
