import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, test } from "vitest";
import { User } from "../src/user.js";
import { expectStudioToBeServed, expectTcmToRead } from "./installed.js";

const user = new User();
const project = user.folder("project");

beforeAll(async () => {
  const url = `git+${pathToFileURL(await user.clone()).href}`;
  await user.run(project, ["npm", "install", "--prefix", project, url]);
});
afterAll(() => user.leave());

test("installed from git, tcm reads a module over a pty", () => expectTcmToRead(user, project));

test("installed from git, tcm serves Studio", () => expectStudioToBeServed(user, project));
