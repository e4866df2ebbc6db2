/** A serial port. All but `path` are known only for USB adapters, and not on every system. */
export interface PortInfo {
  /** The name to give `connect`. */
  path: string;
  /** A name that stays the same wherever and whenever the adapter is plugged in. Linux only. */
  stablePath?: string;
  manufacturer?: string;
  product?: string;
  serialNumber?: string;
  /** Four hex digits each, in lower case. */
  vendorId?: string;
  productId?: string;
}
