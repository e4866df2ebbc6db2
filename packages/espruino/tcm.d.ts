declare module "tcm" {
  export const connect: import("@tcm-compass/espruino").Connect;
}
