/**
 * Few drivers lock their port, so on Linux we look in /proc for the programs that have it open.
 * The calls are synchronous: /proc never waits on a disk, and the thread pool is ten times slower.
 */
import { readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from "node:fs";
import type { Stats } from "node:fs";
import { basename } from "node:path";

const INTERPRETER = /^(python|node|perl|ruby|(ba|da)?sh)[\d.]*$/;
const LONGEST_NAME = 80;

/** A process may end at any moment, and another user's is closed to us. */
function ifVisible<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function textOf(pid: string, file: string): string {
  return ifVisible(() => readFileSync(`/proc/${pid}/${file}`, "utf8")) ?? "";
}

/** This process and its ancestors, such as a shell that keeps the port open for us. */
function ownLineage(): Set<string> {
  const pids = new Set<string>();
  let pid = ifVisible(() => readlinkSync("/proc/self"));
  while (pid && !pids.has(pid)) {
    pids.add(pid);
    pid = /^PPid:\s*(\d+)/m.exec(textOf(pid, "status"))?.[1];
  }
  return pids;
}

function holdsPort(pid: string, path: string, port: Stats): boolean {
  const ptyIndex = /^\/dev\/pts\/(\d+)$/.exec(path)?.[1];

  function roleOf(fd: string): "port" | "other end" | undefined {
    const link = `/proc/${pid}/fd/${fd}`;
    const target = ifVisible(() => readlinkSync(link));
    if (ptyIndex && target?.endsWith("/ptmx")) {
      // An old kernel does not say which pty it is.
      const index = /^tty-index:\s*(\d+)/m.exec(textOf(pid, `fdinfo/${fd}`))?.[1];
      return (index ?? ptyIndex) === ptyIndex ? "other end" : undefined;
    }
    // Asking after any other file could hang on a lost network share.
    if (target !== path && !target?.startsWith("/dev/")) return undefined;
    const file = ifVisible(() => statSync(link));
    // A container has its own names for the same devices, but its own ptys under the same numbers.
    const same = file?.rdev === port.rdev && (!ptyIndex || file.dev === port.dev);
    return same && file.isCharacterDevice() ? "port" : undefined;
  }

  const descriptors = ifVisible(() => readdirSync(`/proc/${pid}/fd`)) ?? [];
  const roles = descriptors.map(roleOf);
  return roles.includes("port") && !roles.includes("other end");
}

/** Such as `python3 driver.py (process 812)`. Other arguments may be secret, so they are left out. */
function describeProcess(pid: string): string {
  const [command = "", ...args] = textOf(pid, "cmdline").split("\0");
  const program = basename(command) || "a program";
  const script = INTERPRETER.test(program) && args.find((arg) => !arg.startsWith("-"));
  const name = script && /^[\w./-]+$/.test(script) ? `${program} ${basename(script)}` : program;
  return `${name.replace(/\p{C}/gu, "?").slice(0, LONGEST_NAME)} (process ${pid})`;
}

/** Names the other programs that have a device open, as far as we may see them. */
export function otherHolders(device: string): string[] {
  if (process.platform !== "linux") return [];
  const path = ifVisible(() => realpathSync(device));
  const port = path === undefined ? undefined : ifVisible(() => statSync(path));
  if (!path || !port?.isCharacterDevice()) return [];
  const own = ownLineage();
  const holders: string[] = [];
  for (const pid of ifVisible(() => readdirSync("/proc")) ?? []) {
    if (!/^\d+$/.test(pid) || own.has(pid)) continue;
    if (holdsPort(pid, path, port)) holders.push(describeProcess(pid));
  }
  return holders;
}
