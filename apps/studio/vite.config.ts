import { gzipSync } from "node:zlib";
import { defineConfig, type Plugin } from "vite";

const FIRST_LOAD_LIMIT = 100_000;

/** Fails the build if the scripts needed for the first screen outgrow the limit. */
function firstLoadBudget(): Plugin {
  return {
    name: "first-load-budget",
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const needed = new Set(chunks.filter((chunk) => chunk.isEntry));
      for (const { imports } of needed) {
        for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
      }
      const bytes = [...needed].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
      const summary = `First load: ${bytes} of ${FIRST_LOAD_LIMIT} bytes of gzipped script`;
      if (bytes > FIRST_LOAD_LIMIT) this.error(summary);
      this.info(summary);
    },
  };
}

export default defineConfig({
  base: "./",
  plugins: [firstLoadBudget()],
  build: {
    target: "es2022",
    // The service worker reads the manifest to learn what to keep for offline use.
    manifest: "files.json",
    license: { fileName: "licenses.md" },
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      input: { studio: "index.html", "service-worker": "src/service-worker.ts" },
      output: {
        // A worker's scope is the folder that it is served from.
        entryFileNames: ({ name }) =>
          name === "service-worker" ? "[name].js" : "assets/[name]-[hash].js",
      },
    },
  },
});
