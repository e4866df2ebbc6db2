import process from "node:process";

/** What the tools of the build and the tests need. `engines` in package.json says the same. */
const RANGE = "20.19 or a later 20, 22.13 or a later 22, or 24 and up";

/** @param {string} version */
function isSupported(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return (major === 20 && minor >= 19) || (major === 22 && minor >= 13) || major >= 24;
}

export function requireSupportedNode() {
  const { node } = process.versions;
  if (isSupported(node)) return;
  process.stderr.write(`tcm-compass needs Node ${RANGE}. This is Node ${node}.\n`);
  process.exit(1);
}
