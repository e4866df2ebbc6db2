/** Writes the tables as plain data, so that a board need not work them out from the core's. */
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";

const TABLE_FILES = /core[\\/]src[\\/](board[\\/]tables|protocol[\\/]wire)\.ts$/;

function literal(value: unknown): string {
  if (!(value instanceof Uint16Array)) return JSON.stringify(value);
  // A look-up past the end finds nothing, as a zero there would.
  const used = value.subarray(0, value.findLastIndex(Boolean) + 1);
  return `new Uint16Array([${used.join()}])`;
}

/** Runs each file of tables, and puts the values that it exports in its place. */
export const tablesAsData: Plugin = {
  name: "tables",
  setup(build) {
    build.onLoad({ filter: TABLE_FILES }, async ({ path }) => {
      const values: object = await import(pathToFileURL(path).href);
      const lines = Object.entries(values).map(
        ([name, value]) => `export const ${name} = ${literal(value)};`,
      );
      return { contents: lines.join("\n") };
    });
  },
};
