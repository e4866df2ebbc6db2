/** Seeded programs full of `async`, which note what they do so that two runs can be compared. */

const PRELUDE = `
let trace = [];
const note = (value) => (trace.push(value), value);
const later = (value) => new Promise((resolve) => setTimeout(() => resolve(value), 0));
const failLater = (value) => new Promise((_, reject) => setTimeout(() => reject(value), 0));
let turn = 0;
const sometimes = () => ++turn % 3 !== 0;
async function harmless(n) { note(n); return later(n); }
function forward(n) { return descend(n); }
async function descend(n) {
  try {
    if (n === 0) throw await later("bottom");
    return 1 + (await descend(n - 1));
  } catch (error) {
    if (n % 20 !== 19) throw error;
    return n;
  } finally {
    turn++;
  }
}`;

const EPILOGUE = `
export function run(index) {
  trace = [];
  turn = 0;
  const ended = (how) => (value) => trace.concat([how, value === undefined ? "nothing" : value]);
  const result = main(index);
  note("returned");
  return result.then(ended("gave"), ended("threw"));
}`;

interface Place {
  depth: number;
  /** The functions that may be called, as the text before their argument. */
  callees: string[];
  variables: string[];
  inLoop?: boolean;
  /** A `finally` may follow, which would race with a promise that is returned and not awaited. */
  guarded?: boolean;
}

function generator(seed: number) {
  let serial = 0;
  const below = (count: number): number => (seed = (seed * 48271) % 2147483647) % count;
  const pick = <T>(choices: T[]): T => choices[below(choices.length)]!;
  const deeper = (place: Place, more = {}): Place => ({
    ...place,
    depth: place.depth - 1,
    ...more,
  });
  const plain = (place: Place): string => pick([`${++serial}`, ...place.variables]);
  const called = (place: Place): string => `${pick(place.callees)}(${plain(place)})`;

  function value(place: Place): string {
    return pick([
      () => plain(place),
      () => `await ${plain(place)}`,
      () => `await later(${plain(place)})`,
      () => `await (sometimes() ? later : failLater)(${++serial})`,
      () => `await ${called(place)}`,
      () => `await ${called(place)}`,
      () => `note(${++serial}) + "/" + (await ${called(place)})`,
      () => `(sometimes() ? null : ${++serial}) ?? (await later(${++serial}))`,
    ])();
  }

  function exit(place: Place): string {
    return pick([
      () => `throw ${++serial};`,
      () => `return ${value(place)};`,
      () => `return ${place.guarded ? `harmless(${++serial})` : called(place)};`,
      () => `return ${place.guarded ? "later" : "failLater"}(${++serial});`,
      () => (place.inLoop ? "break;" : "return;"),
      () => (place.inLoop ? "continue;" : `throw ${++serial};`),
    ])();
  }

  function compound(place: Place): string {
    const name = `v${++serial}`;
    const variables = [...place.variables, name];
    const inner = (more = {}): string => block(deeper(place, more));
    const loop = (first = ""): string => `{ ${first} ${inner({ inLoop: true, variables })} }`;
    const caught = (more = {}): string =>
      `catch (${name}) { note(${name}); ${inner({ variables, ...more })} }`;
    const guarded = { guarded: true };
    return pick([
      () => `try ${inner()} ${caught()}`,
      () => `try ${inner(guarded)} finally ${inner()}`,
      () => `try ${inner(guarded)} ${caught(guarded)} finally ${inner()}`,
      () => `if (sometimes()) ${inner()} else ${inner()}`,
      () => `for (let ${name} = 0; ${name} < 2; ${name}++) ${loop()}`,
      () => `for (const ${name} of [7, 8]) ${loop()}`,
      () => `for (const ${name} of [5, 6]) ${loop(`[0].map(() => note(${name}));`)}`,
      () => `{ let ${name} = 0; while (${name}++ < 2) ${loop()} }`,
      () => `note(await (async (${name}) => ${inner({ variables, inLoop: false })})(${++serial}));`,
    ])();
  }

  function block(place: Place): string {
    const statements = Array.from({ length: 1 + below(2) }, () =>
      place.depth > 0 && below(3)
        ? compound(place)
        : pick([
            () => `note(${++serial});`,
            () => `note(${value(place)});`,
            () => `note(${value(place)});`,
            () => `{ const early = ${called(place)}; note(${++serial}); note(await early); }`,
            () => `if (!sometimes()) ${exit(place)}`,
          ])(),
    );
    return `{ ${statements.join(" ")} ${below(6) ? "" : exit(place)} }`;
  }

  /** A function, a method, a method behind an interface and an arrow, each calling those before. */
  return (index: number): string => {
    const body = (depth: number, callees: string[], ...variables: string[]): string =>
      block({ depth, callees: ["later", ...callees], variables: ["x", ...variables] });
    const leaf = `leaf${index}`;
    return `
      async function ${leaf}(x = 0) ${body(1, [])}
      class Part${index} {
        private own = "own${index}";
        get twice() { return this.own + this.own; }
        async step(x) ${body(2, [leaf], "this.own", "this.twice")}
      }
      async function main${index}(x) {
        const part = new Part${index}();
        const unknown: { step(x): unknown } = part;
        const arrow = async (x) => ${body(1, [leaf, "part.step"])};
        ${body(3, [leaf, "part.step", "unknown.step", "arrow"])}
      }`;
  };
}

/** TypeScript that exports `run(index)`. The program after the last nests sixty calls. */
export function generatePrograms(seed: number, count: number): string {
  const next = generator(seed);
  const indices = Array.from({ length: count }, (_, index) => index);
  const choices = indices.map((index) => `if (index === ${index}) return main${index}(index);`);
  const main = `function main(index) { ${choices.join(" ")} return forward(60); }`;
  return [PRELUDE, ...indices.map(next), main, EPILOGUE].join("\n");
}
