"""A bundle that someone has changed, and whose hashes they have mended."""

import hashlib
import json
import zipfile


def forged(bundle, folder, change):
    """`change` gets the bundle's files by name, and its manifest."""
    with zipfile.ZipFile(bundle) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    manifest = json.loads(members["seal.json"])
    change(members, manifest)
    manifest["files"] = {name: hashlib.sha256(members[name]).hexdigest() for name in manifest["files"]}
    members["seal.json"] = json.dumps(manifest).encode()
    members["seal.sha256"] = hashlib.sha256(members["seal.json"]).hexdigest().encode()
    with zipfile.ZipFile(folder / "forged.zip", "w") as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return folder / "forged.zip"
