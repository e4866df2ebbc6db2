/** False in the microcontroller bundle, whose build drops what this guards to fit 16 KB. */
export const ON_HOST: boolean = true;
