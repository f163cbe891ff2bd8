export const RELEASES: string[];
export function releaseOf(commit?: string): {
  released: string;
  releasedBin: string;
  releasedBuild: string;
  prepareRelease(this: void): Promise<void>;
};
