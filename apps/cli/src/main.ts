#!/usr/bin/env node
import { reportFailure } from "./frame/failure.js";
import { createProgram } from "./program.js";

const program = createProgram();
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error, program.opts().verbose === true);
}
