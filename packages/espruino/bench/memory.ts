/** The stack and the variable blocks that an operation needs. */
import type { Operation } from "./operations.js";
import type { Rig } from "./rig.js";

const OPERATION_MS = 90_000;
const MOST_BLOCKS = 2300;
const PAINT = 0x5aa55aa5;

/** `before` runs once the calls are on the board, so that only the module's memory is counted. */
async function perform(
  rig: Rig,
  connect: string,
  [calls, module]: Operation,
  before: string,
): Promise<void> {
  await rig.reset(module);
  const steps = [...calls, "c.close()"].map((call) => `() => ${call}`);
  await rig.ask(`!!(global.steps = [${steps}], global.at = 0, global.c = 0,
    global.next = () => { at < steps.length ? steps[at++]().then(next) : finish(0); })`);
  await rig.run(`${before}; c = ${connect}; next();`, OPERATION_MS);
}

/** Fills the free stack with a pattern, and looks afterwards how much of that is left. */
export async function peakStack(
  rig: Rig,
  connect: string,
  operation: Operation,
  stackBytes: number,
): Promise<number> {
  const paint = `var m = process.memory(); global.end = m.stackEndAddress;
    for (var a = end; a < end + m.stackFree - 1200; a += 4) poke32(a, ${PAINT})`;
  await perform(rig, connect, operation, paint);
  const untouched = `(a => { while (peek32(a) === ${PAINT}) a += 4; return a - end; })(end)`;
  return stackBytes - (await rig.ask<number>(untouched));
}

/** The fewest free blocks, to within 25, with which loading the module and the operation finish. */
export async function peakBlocks(rig: Rig, connect: string, operation: Operation): Promise<number> {
  const ballast = (blocks: number): string => `global.ballast = [];
    E.on("errorFlag", flags => { if (flags.includes("MEMORY")) ballast = 0; });
    for (var spare; (spare = process.memory().free - ${blocks}) > 0; ) {
      ballast.push(spare < 9 ? 0 : new ArrayBuffer((spare - 6) * process.memory().blocksize));
    }`;
  const fitsIn = (blocks: number): Promise<boolean> =>
    perform(rig, connect, operation, ballast(blocks)).then(
      () => true,
      () => false,
    );
  // From above, so that the board runs out of memory seldom and by little.
  let enough = MOST_BLOCKS;
  await perform(rig, connect, operation, ballast(enough));
  for (const step of [100, 25]) while (await fitsIn(enough - step)) enough -= step;
  return enough;
}

/** The blocks in use while a stream runs, and how many more after a further `frames`. */
export async function streamingBlocks(
  rig: Rig,
  connect: string,
  frames: number,
): Promise<[number, number]> {
  await rig.reset({});
  return rig.run(
    `var used = () => process.memory().usage, count = 0, first = 0, before = used();
    ${connect}.readings(() => {
      if (++count === 10) first = used();
      if (count === ${10 + frames}) finish([first - before, used() - first]);
    }, { rate: 20 });`,
    OPERATION_MS,
  );
}
