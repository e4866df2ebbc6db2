import { transportContract } from "@tcm-compass/fixtures/contract";
import { ptyRig, tcpRig } from "./rigs.js";

transportContract("A serial port", ptyRig);
transportContract("A TCP connection", tcpRig);
