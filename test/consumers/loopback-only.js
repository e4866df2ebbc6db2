// Preloaded into signalk-server, which has no setting for the address that it listens on.
import dgram from "node:dgram";
import net from "node:net";

for (const [prototype, name] of [
  [net.Server.prototype, "listen"],
  [dgram.Socket.prototype, "bind"],
]) {
  const original = prototype[name];
  prototype[name] = function (port, ...rest) {
    const callbacks = rest.filter((argument) => typeof argument === "function");
    return original.call(this, Number(port), "127.0.0.1", ...callbacks);
  };
}
