import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startRegistry, type Registry } from "../src/registry.js";
import { User, type Output } from "../src/user.js";
import { entries, PUBLIC_PACKAGES, readManifest, ROOT, SCOPE } from "../src/workspace.js";
import { expectStudioToBeServed, expectTcmToRead, installedTcm, simulate } from "./installed.js";

const FORGE = { GITHUB_SERVER_URL: "https://forge.invalid", GITHUB_REPOSITORY: "owner/name" };
const ALL_BUT_ESPRUINO = PUBLIC_PACKAGES.filter(({ id }) => id !== "espruino");

const user = new User();
let registry: Registry;
let clone: string;
let firstRun: Output;
let demo: Output;

function tool(name: string, folder = "."): string {
  return join(ROOT, folder, "node_modules/.bin", name);
}

/** Releases as the workflow does, but from a copy and to a registry of our own. */
beforeAll(async () => {
  registry = await startRegistry(user.folder("registry"));
  clone = await user.clone();
  const pending = readdirSync(join(clone, ".changeset")).some((file) => file.endsWith(".md"));
  if (pending) await user.run(clone, [tool("changeset"), "version"]);
  appendFileSync(join(clone, ".npmrc"), registry.npmrc);
  for (const { folder } of PUBLIC_PACKAGES) {
    const manifest = readManifest(join(clone, folder));
    manifest.publishConfig = { registry: registry.url };
    writeFileSync(join(clone, folder, "package.json"), JSON.stringify(manifest));
  }

  const read = ["read", "--port", "sim", "--count", "1", "--format", "jsonl"];
  firstRun = await user.run(clone, ["npm", "run", "tcm", "--", ...read]);
  demo = await user.run(clone, ["npm", "start"]);
  await user.run(clone, ["npm", "run", "release"], { env: FORGE });
});

afterAll(async () => {
  registry?.close();
  await user.leave();
});

/** Installs in an empty project. */
async function install(name: string, args: string[]): Promise<string> {
  const files = { ".npmrc": registry.npmrc, "package.json": { type: "module" } };
  const project = user.folder(`projects/${name}`, files);
  await user.run(project, ["npm", "install", ...args]);
  return project;
}

function installedIn(project: string): string[] {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  return Object.keys(packages).flatMap((path) => path.split("node_modules/").slice(1).slice(-1));
}

describe("a fresh clone without pnpm", () => {
  test("npm run tcm builds, and prints only the result on stdout", () => {
    expect(JSON.parse(firstRun.stdout)).toHaveProperty("heading");
  });

  test("npm start shows readings, and the command for a real port", () => {
    expect(demo.stdout).toMatch(/heading.*\d+\.\d.*npm run tcm -- read --port/is);
  });
});

describe.concurrent.each(PUBLIC_PACKAGES)("the tarball of $id", (subject) => {
  const tarball = () =>
    registry.tarball(subject.id, readManifest(join(clone, subject.folder)).version);

  test("has a README, the licence and its metadata, and nothing of development", async () => {
    const folder = user.folder(`unpacked/${subject.id}`);
    await user.run(folder, ["tar", "xzf", tarball(), "--strip-components=1"]);
    const read = (base: string, file: string) => readFileSync(join(base, file), "utf8");
    expect(read(folder, "README.md")).toContain(subject.manifest.name);
    expect(read(folder, "LICENSE")).toBe(read(ROOT, "LICENSE"));
    expect(readManifest(folder)).toMatchObject({
      version: expect.not.stringMatching(/^0\.0\./),
      description: expect.any(String),
      keywords: expect.arrayContaining(["tcm"]),
      license: "MIT",
      engines: { node: expect.stringMatching(/^>=20/) },
      repository: { url: "git+https://forge.invalid/owner/name.git", directory: subject.folder },
    });
    expect(read(folder, "package.json")).not.toContain("workspace:");
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
    expect(files.filter((file) => /^(src|test)$|\.tsbuildinfo$|\.test\./.test(file))).toEqual([]);
  });

  test("passes publint", async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball())).buffer };
    const { messages } = await publint({ pack, level: "warning" });
    // The board's bundle assigns to `exports`, but Node only ever finds it and never loads it.
    const expected = subject.id === "espruino" ? ["warning FILE_INVALID_FORMAT ./tcm.min.js"] : [];
    const found = messages.map(({ type, code, path }) => `${type} ${code} ${path.at(-1)}`);
    expect(found).toEqual(expected);
  });

  const modules = entries(subject).filter(({ code }) => code);
  if (modules.length === 0) return;
  test("passes attw", async () => {
    const paths = modules.map(({ specifier }) => specifier.replace(subject.manifest.name, "."));
    const flags = ["--profile", "esm-only", "--no-definitely-typed", "--entrypoints", ...paths];
    await user.run(user.home, [tool("attw", "release"), tarball(), ...flags]);
  });
});

describe.concurrent("in an empty project", () => {
  let everything: string;
  beforeAll(async () => {
    const names = ALL_BUT_ESPRUINO.map(({ manifest }) => manifest.name);
    everything = await install("everything", [...names, "@types/node@20"]);
  });

  const READER = `
    import { connect } from "@tcm-compass/node";
    const compass = await connect(process.argv[2] ?? "");
    const { heading } = await compass.read(["heading"]);
    console.log(heading.toFixed(0));
    await compass.close();`;

  async function expectToRead(project: string, script: string): Promise<void> {
    const port = await simulate(user, installedTcm(everything));
    expect((await user.run(project, [process.execPath, script, port])).stdout).toBe("123\n");
  }

  /** Compiles `source` and the declarations of `specifiers`, none of them skipped. */
  async function compile(name: string, source: string, specifiers: string[], options: object) {
    const strictest = {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      skipLibCheck: false,
    };
    const folder = user.folder(`projects/everything/${name}`, {
      "main.ts": source,
      "entries.ts": specifiers.map((from, n) => `export * as entry${n} from "${from}";`).join("\n"),
      "tsconfig.json": { compilerOptions: { ...strictest, target: "ES2022", ...options } },
    });
    await user.run(folder, [tool("tsc")]);
    return folder;
  }

  const SPECIFIERS = ALL_BUT_ESPRUINO.flatMap(entries).map(({ specifier }) => specifier);

  test("the core installs nothing else", async () => {
    expect(installedIn(await install("core", [`${SCOPE}/core`]))).toEqual([`${SCOPE}/core`]);
  });

  test("the Node package brings only the core and serialport, and reads over a pty", async () => {
    const project = await install("node", [`${SCOPE}/node`]);
    const ofSerialport = installedIn(await install("serialport", ["serialport@13"]));
    const others = installedIn(project).filter((name) => !ofSerialport.includes(name));
    expect(others).toEqual([`${SCOPE}/core`, `${SCOPE}/node`]);
    writeFileSync(join(project, "main.js"), READER);
    await expectToRead(project, "main.js");
  });

  test("strict TypeScript compiles against every entry point for Node, and reads", async () => {
    const specifiers = SPECIFIERS.filter((specifier) => !specifier.endsWith("/web"));
    const options = { module: "NodeNext", lib: ["ES2022"], types: ["node"] };
    const folder = await compile("strict", READER, specifiers, options);
    await user.run(folder, [process.execPath, "entries.js"]);
    await expectToRead(folder, "main.js");
  });

  test("a page compiles without Node's types, and Vite bundles it", async () => {
    const source = `
      import { connect, requestPort } from "@tcm-compass/web";
      import * as entries from "./entries.js";
      const port: SerialPort | undefined = await requestPort();
      if (port) console.log(await (await connect(port)).read(), entries);`;
    const specifiers = SPECIFIERS.filter((specifier) => !specifier.endsWith("/node"));
    const options = { module: "Preserve", lib: ["ES2022", "DOM"], types: [], noEmit: true };
    const folder = await compile("page", source, specifiers, options);
    writeFileSync(join(folder, "index.html"), '<script type="module" src="main.ts"></script>');
    const { stdout, stderr } = await user.run(folder, [tool("vite"), "build"]);
    expect(stdout + stderr).not.toContain("externalized");
    const assets = join(folder, "dist/assets");
    const bundle = readdirSync(assets).map((file) => readFileSync(join(assets, file), "utf8"));
    expect(bundle.join("")).toContain("navigator.serial");
  });

  test("tcm reads a module over a pty", () => expectTcmToRead(user, installedTcm(everything)));

  test("tcm serves Studio", () => expectStudioToBeServed(user, installedTcm(everything)));

  test("tcm tells the version that was published", async () => {
    const { stdout } = await user.run(everything, [installedTcm(everything), "--version"]);
    expect(stdout.trim()).toBe(readManifest(join(clone, "apps/cli")).version);
  });

  test("no other package installs EspruinoTools", () => {
    expect(installedIn(everything)).not.toContain("espruino");
  });

  test("the Espruino package has the bundle, its types and the flasher", async () => {
    // EspruinoTools has optional Bluetooth add-ons whose scripts fetch or compile binaries.
    const project = await install("espruino", ["--ignore-scripts", `${SCOPE}/espruino`]);
    const found = createRequire(join(project, "main.js")).resolve(`${SCOPE}/espruino/tcm.min.js`);
    const built = join(ROOT, "packages/espruino/dist/tcm.min.js");
    expect(readFileSync(found, "utf8")).toBe(readFileSync(built, "utf8"));
    user.folder("projects/espruino", { "app.ts": 'export { connect } from "tcm";' });
    const types = ["--types", `${SCOPE}/espruino/tcm`, "--lib", "ES2022"];
    await user.run(project, [tool("tsc"), "--strict", "--noEmit", ...types, "app.ts"]);
    const flasher = join(project, "node_modules/.bin/tcm-espruino");
    await user.run(project, [flasher, "flash", "--out", "upload.js"]);
    expect(readFileSync(join(project, "upload.js"), "utf8")).toContain("Storage");
  });
});
