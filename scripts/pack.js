/**
 * Builds, and writes each public package to `tarballs/` for installing without a registry. A
 * tarball names the others that it needs as files beside it, so npm never asks for our scope.
 */
import { execSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import process from "node:process";
import { publicPackages, ROOT, setUp } from "./workspace.js";

const TARBALLS = join(ROOT, "tarballs");

/** @param {string} name */
const tarballOf = (name) => `${basename(name)}.tgz`;

setUp();
fs.rmSync(TARBALLS, { recursive: true, force: true });
fs.mkdirSync(TARBALLS);

for (const { folder, manifest } of publicPackages()) {
  const copy = fs.mkdtempSync(join(tmpdir(), "tcm-pack-"));
  const filter = (/** @type {string} */ path) => basename(path) !== "node_modules";
  fs.cpSync(join(ROOT, folder), copy, { recursive: true, filter });
  fs.copyFileSync(join(ROOT, "LICENSE"), join(copy, "LICENSE"));

  delete manifest.devDependencies;
  for (const [name, range] of Object.entries(manifest.dependencies || {})) {
    if (range.startsWith("workspace:")) manifest.dependencies[name] = `file:${tarballOf(name)}`;
  }
  fs.writeFileSync(join(copy, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);

  const packed = execSync("npm pack --loglevel=warn", { cwd: copy, encoding: "utf8" }).trim();
  fs.copyFileSync(join(copy, packed), join(TARBALLS, tarballOf(manifest.name)));
  fs.rmSync(copy, { recursive: true });
  process.stdout.write(`tarballs/${tarballOf(manifest.name)}\n`);
}
