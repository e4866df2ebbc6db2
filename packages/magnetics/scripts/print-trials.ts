/** Prints a table of docs/reference/evidence.md. Arguments: trials for each case, first seed. */
import { FLAWS, SHAPES } from "./spoilt-logs.js";
import { runTrial, type Outcome } from "./trials.js";

const [count = 200, first = 1000] = process.argv.slice(2).map(Number);

function row(name: string, outcomes: Outcome[]): string {
  const share = (among: Outcome[], holds: (outcome: Outcome) => boolean): string =>
    `${((100 * among.filter(holds).length) / among.length).toFixed(1)} %`;
  const cells = [
    name,
    outcomes.length,
    share(outcomes, ({ cleanError }) => cleanError <= 0.01),
    share(outcomes, ({ error }) => error <= 0.01),
    share(outcomes, ({ sameVerdict }) => sameVerdict),
    share(
      outcomes.filter(({ ironFree }) => ironFree),
      ({ falseAlarm }) => falseAlarm,
    ),
    share(outcomes, ({ covered }) => covered),
  ];
  return `| ${cells.join(" | ")} |`;
}

const trials = SHAPES.flatMap((shape) =>
  FLAWS.flatMap((flaw) =>
    Array.from({ length: count }, (_, i) => ({ shape, flaw, ...runTrial(shape, flaw, first + i) })),
  ),
);

console.log(
  "| Logs | Trials | Clean offset within 1 % | Offset within 1 % | Same verdict | False `recalibrate` | Error within the uncertainty |",
);
console.log(`|${" - |".repeat(7)}`);
for (const name of [...SHAPES, ...FLAWS]) {
  console.log(
    row(
      name,
      trials.filter(({ shape, flaw }) => name === shape || name === flaw),
    ),
  );
}
console.log(row("all", trials));
