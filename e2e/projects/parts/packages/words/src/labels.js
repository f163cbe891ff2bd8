export const COUNTED = "Counted";
