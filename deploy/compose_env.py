"""`make compose-env`: writes the .env that docker-compose.yml needs. It uses only the standard library."""

import base64
import os
import secrets
import sys
from pathlib import Path


def new_secrets() -> dict[str, str]:
    """Hexadecimal, so that they can stand in a URL."""
    names = ("POSTGRES_PASSWORD", "REDIS_PASSWORD", "API_SECRET_KEY", "JWT_SECRET")
    fernet_key = base64.urlsafe_b64encode(secrets.token_bytes(32)).decode()
    return {name: secrets.token_hex(32) for name in names} | {"FERNET_KEY": fernet_key}


def variables(sites: Path) -> dict[str, str]:
    owner = sites.stat()
    return {"HFC23_SITES": str(sites), "HFC23_UID": str(owner.st_uid), "HFC23_GID": str(owner.st_gid)} | new_secrets()


def main(sites: str) -> None:
    if not sites or not Path(sites).expanduser().is_dir():
        sys.exit("Name the folder that holds the site folders: make compose-env SITES=/srv/hfc23/sites")
    values = variables(Path(sites).expanduser().resolve())
    try:
        handle = os.open(".env", os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600)
    except FileExistsError:
        sys.exit(".env exists. Edit it instead: new passwords and keys would not open the existing database.")
    with os.fdopen(handle, "w", encoding="utf-8") as file:
        file.writelines(f"{name}='{value}'\n" for name, value in values.items())
    print(f"Wrote .env. The containers will run as user {values['HFC23_UID']}, who owns {values['HFC23_SITES']}.")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "")
