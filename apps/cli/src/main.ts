#!/usr/bin/env node
import { reportFailure } from "./frame/failure.js";
import { createProgram } from "./program.js";

const program = createProgram();
program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFailure(error, program.opts().verbose === true);
});
