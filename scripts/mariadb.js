// One MariaDB for every WordPress of the tests, or for the benchmark's large site, if this machine has it.
// SQLite's driver translates each query in PHP, which takes a third of a request, and real sites do not use it.
import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export default async function startMariaDb() {
  const [server, installer] = ["mariadbd", "mariadb-install-db"].map((name) =>
    [...process.env.PATH.split(delimiter), "/usr/sbin"]
      .map((folder) => join(folder, name))
      .find(fs.existsSync),
  );
  if (!server || !installer || spawnSync("php", ["-r", "exit(class_exists('mysqli') ? 0 : 1);"]).status !== 0)
    return;

  const folder = fs.mkdtempSync(join(tmpdir(), "frontis-mariadb-"));
  const socket = join(folder, "socket");
  const options = [
    "--no-defaults",
    `--datadir=${join(folder, "data")}`,
    `--user=${userInfo().username}`,
    "--innodb-flush-log-at-trx-commit=0",
    "--innodb-flush-method=nosync",
    "--innodb-file-per-table=0",
    "--innodb-log-file-size=32M",
    "--skip-sync-frm",
  ];
  const installed = spawnSync(installer, [...options, "--skip-test-db"], { encoding: "utf8" });
  if (installed.status !== 0) throw new Error(`MariaDB could not be set up:\n${installed.stderr}`);
  // Only this user can enter the folder of its socket.
  const child = spawn(
    server,
    [...options, `--socket=${socket}`, "--skip-networking", "--skip-grant-tables"],
    {
      stdio: ["ignore", "ignore", "pipe"],
    },
  );
  process.once("exit", () => {
    child.kill("SIGKILL");
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(130));
  let log = "";
  child.stderr.on("data", (text) => (log = (log + text).slice(-2000)));
  while (!log.includes("ready for connections")) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`MariaDB did not start:\n${log}`);
    await sleep(50);
  }
  child.unref();
  child.stderr.unref();
  process.env.MARIADB_SOCKET = socket;
}
