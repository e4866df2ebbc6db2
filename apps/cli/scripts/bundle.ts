/**
 * Joins commander and the definitions of all commands into one file, so that `tcm --help` need not
 * load a hundred modules. The actions stay as tsc wrote them, and load when they run.
 */
import { readFileSync } from "node:fs";
import { build, type Plugin } from "esbuild";

const leaveActions: Plugin = {
  name: "leave-actions",
  setup({ onResolve }) {
    onResolve({ filter: /\/actions\// }, ({ path }) => ({
      path: path.replace(/^\.\./, "."),
      external: true,
    }));
  },
};

await build({
  entryPoints: ["dist/main.js"],
  outfile: "dist/tcm.cjs",
  bundle: true,
  // CommonJS spares the start of Node's module loader.
  format: "cjs",
  platform: "node",
  define: { "import.meta.dirname": "__dirname" },
  footer: { js: `/*! Includes commander.\n${readFileSync("node_modules/commander/LICENSE")}*/` },
  plugins: [leaveActions],
  logLevel: "warning",
});
