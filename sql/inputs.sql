-- The input tables of the steps. Python fills them from site.yml, records/ and lake/, and computes nothing itself.
-- `constants` and `thresholds` each have one row. They are made from data/constants and the suites in expectations/.

create table site (
    name varchar, timezone varchar, methodology varchar, methodology_title varchar, caveat varchar,
    language varchar, from_v06 boolean, gwp_override integer, crediting_start date, crediting_end date, through date,
    claim_through date, wants_ledger boolean, ledger_limit double, ledger_gwp integer, ledger_gwp_source varchar,
    replaced_on date
);
create table constant_values (name varchar, value double, unit varchar, dated date, source varchar);
create table applicability (condition varchar, attested boolean);
create table renewals (start_date date, lowest_monthly_rate double);
create table design (
    destruction_efficiency double, inlet_hcfc22_t double, per_inlet_hfc23_t double, by_calendar_year boolean
);

create table tags (
    tag varchar, tag_no integer, kind varchar, unit varchar, amount_unit varchar, accuracy double, max_value double,
    interval_months integer, interval_days integer, interval_us bigint, stamp varchar,
    interpolation varchar, max_gap_us bigint, rate_per_us bigint, rollover double,
    tonnes_per_unit double, mwh_per_unit double, basis varchar, fraction_per_unit double
);
create table instruments (
    tag_no integer, tag varchar, serves_no integer, name varchar, from_us bigint, to_us bigint,
    kind varchar, unit varchar, scale double, accuracy double, max_value double,
    interval_months integer, interval_days integer, interval_us bigint, stamp varchar,
    interpolation varchar, max_gap_us bigint, rate_per_us bigint, rollover double,
    detection_limit double, running_min double, running_max double,
    zeroed_at varchar, operating_time varchar, unit_us bigint,
    instrument varchar, accuracy_of_span double, span double
);
create table zeroings (zeroed_at varchar, time_us bigint, next_us bigint);
create table tag_parts (
    tag varchar, tag_no integer, part varchar, part_no integer, part_count integer, scale double,
    from_us bigint, to_us bigint
);
create table tank_levels (tag varchar, tag_no integer, level double, stock_t double);
create table fixed_samples (tag varchar, value double, source_row bigint);
create table site_rows (key varchar, subject varchar, source_row bigint);
create table lines (
    line varchar, commercial_start date, destination varchar, is_metered boolean,
    capacity_hcfc22_t_per_h double, capacity_cfc_t_per_h double
);
create table line_tags (line varchar, substance varchar, tag varchar);
create table facilities (
    facility varchar, technology varchar, running_tag varchar, running_min double, running_max double,
    destruction_efficiency double
);
create table equipment (
    subject varchar, kind varchar, start_date date, end_date date, from_us bigint, to_us bigint,
    commercial_start_us bigint
);
create table stream_owners (stream_no integer, subject varchar, kind varchar);
create table storage_tags (tag varchar);
create table streams (
    stream varchar, stream_no integer, role varchar, owner varchar, flow_unit varchar,
    meter_a varchar, meter_b varchar, concentration_tag varchar, hcfc22_concentration_tag varchar,
    concentration_accuracy double
);
create table consumption_items (
    item varchar, kind varchar, tag varchar, per_year double, facility varchar, tco2_per_unit double,
    carbon_fraction double, tonnes_per_unit double, ncv_gj_per_unit double, tco2_per_gj double, losses double,
    factor_tag varchar, factor_scale double
);
create table duties (
    duty varchar, subject varchar, months integer, days integer, after_rule varchar, performers varchar[],
    start_date date, end_date date
);

create table periods (
    period_no integer, period varchar, monitoring_period varchar, start_date date, end_date date,
    is_open boolean, is_declared boolean,
    closes_monitoring_period boolean, crediting_year integer, year_days integer,
    declared_days integer, gwp integer, gwp_day_before integer, regulated_fraction double, voluntary boolean
);
create table period_allowances (period varchar, line varchar, allowed_hfc23_t double);
create table slices (
    slice_no integer, period varchar, month date, start_date date, end_date date, start_us bigint, end_us bigint
);
create table zone_offsets (from_us bigint, to_us bigint, local_from_us bigint, offset_us bigint);
create table horizon (from_us bigint, to_us bigint);
-- The years that any backfill has asked for. The calendar shows them, whether or not they have data.
create table backfill_years (year integer);
-- No step needs to keep the sides of a break apart: accounting/sides.py calculates each side from its own inputs.
create table ledger_breaks (start_date date, end_date date, months integer, split_date date, gas_months integer);

create table history (
    line varchar, year integer, hcfc22_t double, cfc11_t double, cfc12_t double, hfc23_t double, waste_rate double,
    hf_feed_t double, chloroform_feed_t double, source_file varchar, source_row bigint
);
create table calibrations (
    tag varchar, date date, error double, certificate varchar, source_file varchar, source_row bigint
);
create table zero_checks (tag varchar, date date, stable boolean, source_file varchar, source_row bigint);
create table sales (
    date date, substance varchar, tonnes double, purpose varchar, source_file varchar, source_row bigint
);
create table transfers (
    date date, tonnes double, purpose varchar, party varchar, destroyed_on date, substance varchar,
    source_file varchar, source_row bigint
);
create table stops (
    subject varchar, start_time timestamp, end_time timestamp, from_us bigint, to_us bigint, reason varchar,
    source_file varchar, source_row bigint
);
create table leaks (
    date date, line varchar, component varchar, count double, kg_per_h double, concentration double, basis varchar,
    before_meters boolean, source_file varchar, source_row bigint
);
create table analyses (line varchar, date date, waste_rate double, source_file varchar, source_row bigint);
create table releases (date date, line varchar, tonnes double, cause varchar, source_file varchar, source_row bigint);
create table effluents (
    date date, parameter varchar, value double, unit varchar, limit_value double, lower_limit double,
    source_file varchar, source_row bigint
);
create table waivers (
    rule varchar, subject varchar, start_date date, end_date date, reason varchar, approved_by varchar,
    source_file varchar, source_row bigint
);
create table adjustments (
    tag varchar, start_time timestamp, end_time timestamp, from_us bigint, to_us bigint, action varchar, value double,
    reason varchar, approved_by varchar, source_file varchar, source_row bigint
);
create table actions (
    date date, duty varchar, subject varchar, done_by varchar, description varchar, reference varchar,
    explains varchar, start_date date, end_date date, source_file varchar, source_row bigint
);

-- The steps in 2_hours/adjustments/ fill these, and run only at a site that has adjustments.
create table adjusted_hours (
    source_row bigint, tag varchar, tag_no integer, hour timestamptz, hour_us bigint, day date,
    amount_before double, amount_after double, unit varchar
);
create table adjusted_samples (
    source_row bigint, tag varchar, tag_no integer, time timestamptz, time_us bigint, day date,
    value_before double, value_after double, unit varchar
);
create table adjusted_stream_hours (stream_no integer, hour_us bigint);
create table matched_adjustments (source_row bigint);

create table source_files (
    source_file varchar, source_sha256 varchar, version integer, is_correction boolean, size_bytes bigint,
    archived_at timestamptz, retracted_at timestamptz, retraction_reason varchar,
    reading_count bigint, first_time timestamptz, last_time timestamptz, notes varchar, plan varchar,
    newer_reading varchar, series varchar, series_rank integer
);
create table unused_inputs (message varchar);
create table stray_readings (source_file varchar, source_row bigint, tag varchar, day date, reading_count bigint);
create table stored_tags (tag varchar, first_us bigint, last_us bigint);
create table neighbour_readings (tag_no integer, time_us bigint, value double);
create table stored_months (from_us bigint, to_us bigint);

create table sealed_periods (
    period varchar, monitoring_period varchar, methodology varchar, gwp integer, baseline_tco2e double,
    project_tco2e double, leakage_tco2e double, er_tco2e double, issuable_t bigint, deficit_carried_tco2e double,
    sealed_at timestamptz, seal_sha256 varchar, changes varchar, set_aside_tco2e double
);
create table gate_results (
    finding_no integer, rule varchar, severity varchar, subject varchar, start_date date, end_date date,
    message varchar, details varchar, remedy varchar, waivable boolean, account varchar, about varchar,
    at_stake_t double, claim_stake_t double, overstated_t double, is_gross boolean, is_claim_only boolean
);
