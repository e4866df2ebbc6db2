import { isIPv6, type AddressInfo } from "node:net";
import { hostname, networkInterfaces } from "node:os";

export const LOOPBACK = "127.0.0.1";

/** A page that comes through an SSH tunnel uses one of these, whatever the server listens on. */
const LOCAL_NAMES = [LOOPBACK, "::1", "localhost"];

/** A name or an address as a browser spells it in a URL. */
function spelled(host: string): string {
  return new URL(`http://${isIPv6(host) ? `[${host}]` : host}`).hostname;
}

/** The names by which a listening server can be reached. */
export class Site {
  constructor(
    private readonly host: string,
    private readonly bound: AddressInfo,
  ) {}

  get isLoopback(): boolean {
    return /^(127\.|::1$)/.test(this.bound.address);
  }

  /** At least one, and the likeliest first. */
  get urls(): string[] {
    const hosts = this.#isEverywhere() ? this.#networkAddresses() : [this.host];
    const url = (host: string): string => `http://${spelled(host)}:${this.bound.port}/`;
    return (hosts.length > 0 ? hosts : [LOOPBACK]).map(url);
  }

  /** Whether a URL's host name is ours. Anyone can point a name of their own at our address. */
  isCalled(name: string): boolean {
    const hosts = [...LOCAL_NAMES, this.host, this.bound.address];
    // Read each time, since a vehicle may join a network after the command has started.
    if (this.#isEverywhere()) hosts.push(...this.#networkAddresses());
    const own = hostname().toLowerCase();
    const names = this.isLoopback ? [] : [own, `${own.split(".")[0]}.local`];
    return [...hosts.map(spelled), ...names].includes(name);
  }

  #isEverywhere(): boolean {
    return this.bound.address === "0.0.0.0" || this.bound.address === "::";
  }

  #networkAddresses(): string[] {
    return Object.values(networkInterfaces())
      .flatMap((addresses) => addresses ?? [])
      .filter(({ internal, scopeid }) => !internal && !scopeid)
      .filter(({ family }) => family === "IPv4" || this.bound.family === "IPv6")
      .sort((a, b) => a.family.localeCompare(b.family))
      .map(({ address }) => address);
  }
}
