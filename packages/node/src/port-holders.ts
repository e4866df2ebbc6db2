/** Few drivers lock their port, so on Linux we look in /proc for the programs that have it open. */
import type { Stats } from "node:fs";
import { readdir, readFile, readlink, realpath, stat } from "node:fs/promises";
import { basename } from "node:path";

const INTERPRETER = /^(python|node|perl|ruby|(ba|da)?sh)[\d.]*$/;
const LONGEST_NAME = 80;

/** A process may end at any moment, and another user's is closed to us. */
const absent = (): undefined => undefined;

async function textOf(pid: string, file: string): Promise<string> {
  return (await readFile(`/proc/${pid}/${file}`, "utf8").catch(absent)) ?? "";
}

/** This process and its ancestors, such as a shell that keeps the port open for us. */
async function ownLineage(): Promise<Set<string>> {
  const pids = new Set<string>();
  let pid = await readlink("/proc/self").catch(absent);
  while (pid && !pids.has(pid)) {
    pids.add(pid);
    pid = /^PPid:\s*(\d+)/m.exec(await textOf(pid, "status"))?.[1];
  }
  return pids;
}

async function holdsPort(pid: string, path: string, port: Stats): Promise<boolean> {
  const ptyIndex = /^\/dev\/pts\/(\d+)$/.exec(path)?.[1];

  async function roleOf(fd: string): Promise<"port" | "other end" | undefined> {
    const link = `/proc/${pid}/fd/${fd}`;
    const target = await readlink(link).catch(absent);
    if (ptyIndex && target?.endsWith("/ptmx")) {
      // An old kernel does not say which pty it is.
      const index = /^tty-index:\s*(\d+)/m.exec(await textOf(pid, `fdinfo/${fd}`))?.[1];
      return (index ?? ptyIndex) === ptyIndex ? "other end" : undefined;
    }
    // Asking after any other file could hang on a lost network share.
    if (target !== path && !target?.startsWith("/dev/")) return undefined;
    const file = await stat(link).catch(absent);
    // A container has its own names for the same devices, but its own ptys under the same numbers.
    const same = file?.rdev === port.rdev && (!ptyIndex || file.dev === port.dev);
    return same && file.isCharacterDevice() ? "port" : undefined;
  }

  const descriptors = (await readdir(`/proc/${pid}/fd`).catch(absent)) ?? [];
  const roles = await Promise.all(descriptors.map(roleOf));
  return roles.includes("port") && !roles.includes("other end");
}

/** Such as `python3 driver.py (process 812)`. Other arguments may be secret, so they are left out. */
async function describeProcess(pid: string): Promise<string> {
  const [command = "", ...args] = (await textOf(pid, "cmdline")).split("\0");
  const program = basename(command) || "a program";
  const script = INTERPRETER.test(program) && args.find((arg) => !arg.startsWith("-"));
  const name = script && /^[\w./-]+$/.test(script) ? `${program} ${basename(script)}` : program;
  return `${name.replace(/\p{C}/gu, "?").slice(0, LONGEST_NAME)} (process ${pid})`;
}

/** Names the other programs that have a device open, as far as we may see them. */
export async function otherHolders(device: string): Promise<string[]> {
  if (process.platform !== "linux") return [];
  const path = await realpath(device).catch(absent);
  const port = path === undefined ? undefined : await stat(path).catch(absent);
  if (!path || !port?.isCharacterDevice()) return [];
  const own = await ownLineage();
  const holders: string[] = [];
  for (const pid of (await readdir("/proc").catch(absent)) ?? []) {
    if (!/^\d+$/.test(pid) || own.has(pid)) continue;
    if (await holdsPort(pid, path, port)) holders.push(await describeProcess(pid));
  }
  return holders;
}
