import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { transition, TRANSITIONS } from "../src/driver/session/states.js";

test("the architecture page draws the table of transitions", () => {
  const page = readFileSync(
    new URL("../../../docs/contributing/architecture.md", import.meta.url),
    "utf8",
  );
  const drawn = [...page.matchAll(/^ {2}(\w+) --> (\w+)/gm)].map(([, from, to]) => `${from} ${to}`);
  const listed = Object.entries(TRANSITIONS).flatMap(([from, next]) =>
    next.filter((to) => to !== "unknown" && to !== "closed").map((to) => `${from} ${to}`),
  );
  expect(drawn.sort()).toEqual(listed.sort());
});

test.each(["unknown", "awake", "streaming", "sync", "asleep", "calibrating"])(
  "a fault and closing both end the state %s",
  (name) => {
    expect(transition({ name }, { name: "unknown" }).name).toBe("unknown");
    expect(transition({ name }, { name: "closed" }).name).toBe("closed");
  },
);

test.each([
  ["unknown", "streaming"],
  ["unknown", "calibrating"],
  ["closed", "unknown"],
  ["closed", "awake"],
])("a session that is %s does not become %s", (from, to) => {
  expect(transition({ name: from }, { name: to }).name).toBe(from);
});
