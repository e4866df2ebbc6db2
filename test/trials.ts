/** How many seeded trials, or minutes of one, to run: `few` in `npm test`, and `all` in `npm run check:trials`. */
export function trials(few: number, all: number): number {
  return process.env.TCM_ALL_TRIALS === "1" ? all : few;
}
