import { Simulator, type AnySimulatorOptions } from "../packages/simulator/dist/index.js";
import { servePty } from "../packages/simulator/dist/node/index.js";

const modules = JSON.parse(process.argv[2]!) as AnySimulatorOptions[];
const servers = await Promise.all(modules.map((options) => servePty(new Simulator(options))));
const stop = (): unknown => Promise.all(servers.map((s) => s.close())).then(() => process.exit());
process.once("message", stop).once("disconnect", stop);
process.send!(servers.map((server) => server.address));
