import { transportContract } from "@tcm-compass/fixtures/contract";
import { hasPty, ptyRig, tcpRig } from "./rigs.js";

if (hasPty) transportContract("A serial port", ptyRig);
transportContract("A TCP connection", tcpRig);
