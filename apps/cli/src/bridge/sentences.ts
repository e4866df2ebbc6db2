export const SENTENCES = ["HDG", "HDM", "HDT", "THS", "XDR", "ROT"] as const;
