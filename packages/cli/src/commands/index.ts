/** `frontis/commands` */
export type { CommandEvents, Progress } from "../command.ts";
export { build, codegen, type BuildOptions } from "./build.ts";
export { check, type CheckOptions, type CheckResult } from "./check.ts";
export { create, type CreateOptions } from "./create.ts";
export { deploy, type DeployOptions, type DeployResult } from "./deploy.ts";
export { dev, type DevOptions } from "./dev.ts";
export { exportSite, type ExportOptions, type ExportResult } from "./export.ts";
export { info, type Info } from "./info.ts";
export { createPackage, installPackage, renamePackage, updatePackage } from "./packages.ts";
export type { CreatePackageOptions, PackageOptions, RenamePackageOptions } from "./packages.ts";
export { preview, type PreviewOptions } from "./preview.ts";
export { serve, type RunningServer, type ServeOptions } from "./serve.ts";

export { migrate, type MigrateOptions } from "./migrate.ts";
export { pull, type PullOptions } from "./pull.ts";
