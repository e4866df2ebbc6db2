import { join } from "node:path";
import type { User } from "./user.js";

/** Installs a package that holds a program, even one for another system, and gives its folder. */
export async function fetchPackage(user: User, name: string, version: string): Promise<string> {
  const folder = user.folder(`runtimes/${name}-${version}`);
  const flags = ["--force", "--ignore-scripts", "--prefix", folder];
  await user.run(folder, ["npm", "install", ...flags, `${name}@${version}`]);
  return join(folder, "node_modules", name);
}

/** Gives the path of the newest `node` for Linux that matches `version`. */
export async function fetchNode(user: User, version: string): Promise<string> {
  return join(await fetchPackage(user, `node-linux-${process.arch}`, version), "bin/node");
}
