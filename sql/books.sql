-- The tables of books/dictionary.yml. They are filled from the journal and the seals, after the figures are computed.
create table input_changes (
    change_no integer, file varchar, place varchar, old varchar, new varchar, changed_at timestamptz,
    run_id varchar, run_by varchar, entry_no integer
);
create table ledger_seals (
    span varchar, version integer, sealed_at timestamptz, sealed_by varchar, reason varchar, seal_sha256 varchar,
    is_latest boolean, is_restated boolean
);
create table ledger_restatements (
    span varchar, figure varchar, sealed double, current double, cause varchar,
    difference double as (current - sealed)
);
create table ledger_detail_restatements (
    span varchar, source_table varchar, item varchar, figure varchar, sealed varchar, current varchar, cause varchar,
    difference double as (try_cast(current as double) - try_cast(sealed as double))
);
