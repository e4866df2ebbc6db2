/** What EspruinoTools may do to a module on its way to a board, by its own plug-ins. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createContext, runInContext } from "node:vm";

type Module = { name: string; code: string };
type Processor = (module: Module, done: (module: Module) => void) => void;

const PARSERS = ["esprima", "esmangle", "escodegen"].map((name) => `libs/esprima/${name}.js`);

function runPlugin(plugin: string, config: object, code: string, version?: string): string {
  const tools = createRequire(createRequire(import.meta.url).resolve("espruino"));
  const ignore = (): void => {};
  const refuse = (message: string): never => {
    throw new Error(message);
  };
  const processors = new Map<string, Processor>();
  const Espruino = {
    Config: config,
    Plugins: {} as Record<string, { init(): void }>,
    Core: {
      Config: { add: ignore, addSection: ignore },
      Env: { getBoardData: () => ({ VERSION: version }) },
      Status: { setStatus: ignore },
      Notifications: { info: ignore, error: refuse },
    },
    addProcessor: (name: string, processor: Processor) => processors.set(name, processor),
  };
  const console = { log: ignore, warn: refuse, error: refuse };
  const context = createContext({ Espruino, console, acorn: tools("acorn"), atob });
  runInContext("var window = this", context);
  for (const part of [...PARSERS, "core/utils.js", `plugins/${plugin}.js`]) {
    runInContext(readFileSync(tools.resolve(`./${part}`), "utf8"), context, part);
  }
  Object.values(Espruino.Plugins)[0]!.init();
  let result = "";
  processors.get("transformModuleForEspruino")!(
    { name: "tcm", code },
    (done) => (result = done.code),
  );
  return result;
}

export function minified(code: string): string {
  return runPlugin(
    "minify",
    { MODULE_MINIFICATION_LEVEL: "ESPRIMA", MINIFICATION_Mangle: true },
    code,
  );
}

/** With the tokens that firmware of this version, such as "2v25", knows. */
export function pretokenised(code: string, version: string): string {
  return runPlugin("pretokenise", { PRETOKENISE: 1 }, code, version);
}
