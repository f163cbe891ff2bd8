/** Sets MARIADB_SOCKET, unless this machine lacks MariaDB. */
export default function startMariaDb(): Promise<void>;
