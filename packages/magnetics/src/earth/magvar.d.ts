declare module "magvar" {
  /** North, east and down in nT, at a height in km. */
  export function calculateMagneticField(
    decimalYear: number,
    latitude: number,
    longitude: number,
    height: number,
  ): { x: number; y: number; z: number };
}
