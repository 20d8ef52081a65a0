"""Check that a bundle's account of its own origin is consistent, and list what a verifier should know about it.

Anyone can change a bundle and recompute its hashes. Only a signature rules that out, but a contradiction often reveals
it.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from hfc23.accounting.snapshot import Snapshot
from hfc23.base.versions import versions
from hfc23.lake import catalog
from hfc23.lake.journal import chain
from hfc23.seals import bundle, store
from hfc23.seals.manifests import LedgerManifest, Manifest
from hfc23.site.model import REVISION

_LAST_REVISION_OF_FORMAT_1 = 2


def contradictions(manifest: Manifest | LedgerManifest, snapshot: Snapshot, path: Path) -> Iterator[str]:
    if manifest.site != snapshot.site.config.name:
        yield f"seal.json names the site '{manifest.site}', but site.yml names '{snapshot.site.config.name}'."
    if manifest.revision != (shown := _revision_of_its_sql(manifest)):
        yield f"seal.json names revision {manifest.revision} of the rules, but the SQL in it is of revision {shown}."
    if manifest.format == 1 and manifest.revision > _LAST_REVISION_OF_FORMAT_1:
        yield f"seal.json has format 1, which no release with revision {manifest.revision} of the rules wrote."
    read = {export.entry.version for export in snapshot.archive.exports}
    for entry in manifest.exports:
        if entry.version not in read:
            yield f"The bundle contains the original of {entry.name}, but its readings would not count."
    if manifest.format > 1 or chain.FILE in manifest.files:
        data = bundle.read(path, chain.FILE) if chain.FILE in manifest.files else b""
        yield from _against_its_journal(manifest, chain.parse(data))


def _revision_of_its_sql(manifest: Manifest | LedgerManifest) -> int:
    """Infer the revision from the bundle's SQL files.

    From revision 3 on, sql/earlier/ has the steps of each earlier revision. Before that, the layout of sql/ shows it.
    """
    if earlier := [int(found[1]) for name in manifest.files if (found := re.match(r"sql/earlier/rev(\d{1,4})/", name))]:
        # A revision that changed no step has no folder of its own.
        return max(max(earlier) + 1, manifest.revision if manifest.format > 1 else 0, 3)
    return 2 if any(name.startswith("sql/ledger/") for name in manifest.files) else 1


def _against_its_journal(manifest: Manifest | LedgerManifest, journal: chain.Journal) -> Iterator[str]:
    if journal.is_broken or journal.head != manifest.journal:
        yield f"{chain.FILE} is not the journal that seal.json names."
        return
    state, inputs = journal.state(), manifest.input_hashes
    for name in sorted(state.inputs | inputs):
        if state.inputs.get(name) != inputs.get(name):
            yield f"{name} does not match the bundle's {chain.FILE}."
    if catalog.entries_of(journal) != manifest.entries:
        yield f"Its exports are not those that its {chain.FILE} lists."
    if isinstance(manifest, Manifest):
        start = manifest.periods[0].start_date.isoformat()
        assumed = {period.monitoring_period for period in manifest.earlier_periods}
        named = {sha256 for name, sha256 in manifest.earlier_seals.items() if name in assumed}
        for folder, seal in state.seals.items():
            if not folder.startswith(store.LEDGER_PREFIX) and seal["end_date"] < start and seal["sha256"] not in named:
                yield f"Its {chain.FILE} has an earlier seal, {folder}, that seal.json leaves out."


def notes(manifest: Manifest | LedgerManifest, snapshot: Snapshot) -> Iterator[str]:
    if isinstance(manifest, Manifest) and (caveat := snapshot.site.config.edition.caveat):
        yield caveat
    for entry in manifest.unread_exports:
        if entry.retracted_at:
            yield f"{entry.name} was retracted on {entry.retracted_at[:10]}, and is left out: {entry.retraction_reason}"
    yield from snapshot.unused_inputs()
    if manifest.revision != REVISION:
        yield f"It was sealed under revision {manifest.revision} of the rules. This hfc23 has revision {REVISION}."
    for name, sha256 in store.rules_sha256().items():
        if manifest.rules_sha256.get(name) != sha256:
            yield f"The bundle's files in {name}/ differ from those of this hfc23, which used its own files."
    for name, version in versions().items():
        if manifest.versions.get(name) != version:
            yield f"It was sealed with {name} {manifest.versions.get(name)}, and recomputed with {version}."
