import { transportContract } from "@tcm-compass/fixtures/contract";
import { hasPty, ptyRig, tcpRig } from "../../../packages/node/test/rigs.js";
import { standInForBrowser, startRelay } from "./relay-rig.js";

standInForBrowser();

function relayed(setUp) {
  return async () => {
    const rig = await setUp();
    const relay = await startRelay(rig.transport);
    const dispose = () => relay.stop().then(rig.dispose);
    return { ...rig, transport: await relay.page(), dispose };
  };
}

if (hasPty) transportContract("A relayed serial port", relayed(ptyRig));
transportContract("A relayed TCP connection", relayed(tcpRig));
