"""A real PostgreSQL server for the tests: a scratch cluster on a free loopback port."""

import os
import secrets
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import psycopg

from tests.support.server import free_port


def find_programs() -> Path | None:
    """The folder of initdb and pg_ctl, which Debian keeps off the PATH."""
    if on_path := shutil.which("initdb"):
        return Path(on_path).resolve().parent
    installed = Path("/usr/lib/postgresql").glob("*/bin/initdb")
    newest = max(installed, key=lambda initdb: float(initdb.parts[-3]), default=None)
    return newest.parent if newest else None


class Cluster:
    def __init__(self, port: int, password: str) -> None:
        self._url = f"postgresql://bushwright:{password}@127.0.0.1:{port}"

    def new_database(self) -> str:
        """The URL of an empty database."""
        name = f"test_{secrets.token_hex(6)}"
        with psycopg.connect(f"{self._url}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return f"{self._url}/{name}"


@contextmanager
def running_cluster(programs: Path) -> Iterator[Cluster]:
    # PostgreSQL refuses to run as root, and its own user cannot enter pytest's folders.
    user = "postgres" if os.name == "posix" and os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory(prefix="bushwright-postgres-") as folder:
        port, password = free_port(), secrets.token_hex(12)
        (Path(folder) / "password").write_text(password)
        if user:
            shutil.chown(folder, user)
            shutil.chown(Path(folder) / "password", user)

        def run(program: str, *arguments: str) -> None:
            command = [str(programs / program), "-D", "data", *arguments]
            done = subprocess.run(command, cwd=folder, user=user, capture_output=True, text=True, check=False)
            if done.returncode:
                raise RuntimeError(f"{program} failed:\n{done.stdout}{done.stderr}")

        run("initdb", "-U", "bushwright", "--pwfile=password", "-A", "password", "-E", "UTF8", "--no-locale", "-N")
        # A time zone far from UTC shows up any date that depends on it.
        options = f"-h 127.0.0.1 -p {port} -k '' -c timezone=Pacific/Chatham -F"
        run("pg_ctl", "start", "-w", "-l", "log", "-o", options)
        try:
            yield Cluster(port, password)
        finally:
            run("pg_ctl", "stop", "-w", "-m", "immediate")
