import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const SCOPE = "@tcm-compass";

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  bin?: Record<string, string>;
  exports?: Record<string, string | { types?: string; default?: string }>;
  scripts?: Record<string, string>;
  [field: string]: unknown;
}

export interface Package {
  /** The name without its scope. */
  id: string;
  /** From the root. */
  folder: string;
  manifest: Manifest;
}

/** An entry point with types: what users import, and the files behind it. */
export interface Entry {
  specifier: string;
  types: string;
  /** Absent if it only declares globals. */
  code?: string;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** What a commit of everything would hold, as paths from the root. */
export function sourceFiles(): string[] {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  return execFileSync("git", args, { cwd: ROOT, encoding: "utf8" })
    .split("\0")
    .filter((file) => file && existsSync(join(ROOT, file)));
}

export const PUBLIC_PACKAGES: Package[] = sourceFiles()
  .filter((file) => /^(packages|apps)\/[^/]+\/package\.json$/.test(file))
  .map((file) => ({ folder: dirname(file), manifest: readManifest(join(ROOT, dirname(file))) }))
  .filter(({ manifest }) => !manifest.private)
  .map((found) => ({ ...found, id: found.manifest.name.slice(SCOPE.length + 1) }));

export function entries({ folder, manifest }: Package): Entry[] {
  return Object.entries(manifest.exports ?? {}).flatMap(([path, target]) =>
    typeof target === "object" && target.types
      ? {
          specifier: manifest.name + path.slice(1),
          types: join(ROOT, folder, target.types),
          code: target.default && join(ROOT, folder, target.default),
        }
      : [],
  );
}
