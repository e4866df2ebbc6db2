#!/usr/bin/env node
import { reportFailure } from "./process/failure.js";
import { createProgram } from "./program.js";

// Help is written in pieces, and `head` may leave before the last. Commands watch their own output.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

const program = createProgram();
program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFailure(error, program.opts().verbose === true);
});
