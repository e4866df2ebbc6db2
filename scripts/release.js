/** Builds, and publishes each public package whose version the registry does not have yet. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { pnpm, publicPackages, ROOT, setUp } from "./workspace.js";

/**
 * The registry needs the repository for provenance and for the links of a README. It is named only
 * here, so that the sources are tied to no address.
 * @param {string} url
 */
function nameRepository(url) {
  for (const { folder, manifest } of publicPackages()) {
    manifest.repository = { type: "git", url, directory: folder };
    writeFileSync(join(ROOT, folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  }
}

setUp();
const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
if (server && repository) nameRepository(`git+${server}/${repository}.git`);
// The workflow reads the new tags from stdout.
pnpm("exec changeset publish", process.stdout);
