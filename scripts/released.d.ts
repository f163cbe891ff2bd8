export const RELEASED: string;
export const released: string;
export const releasedBin: string;
export const releasedBuild: string;
export function prepareRelease(): Promise<void>;
