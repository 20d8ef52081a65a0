# `sql` names the variants of a step that an edition uses (<step>.<variant>.sql), the most specific first.
# `replaced` is the day by which a later edition had been adopted. A GWP holds from its date until the next one's.
AM0001-v03: &v03
  title: AM0001 version 03
  dated: 2005-05-13
  replaced: 2006-05-12
  sql: [v03]
  caveat: >-
    The rules of this edition come from project design documents and the revision history of
    version 06.0.0, not from its own text.
  gwp: &cdm_gwp
    - {from: 1990-01-01, value: 11700, source: "AM0001 v06.0.0: first Kyoto commitment period"}
    - {from: 2013-01-01, value: 14800, source: "Second Kyoto commitment period (IPCC Fourth Assessment Report)"}
    - {from: 2021-01-01, value: 11700, source: "CDM Executive Board 108, temporary measures"}
  constants:
    default_waste_rate:
      {value: 0.03, unit: t HFC-23/t HCFC-22, dated: 2005-05-13, source: "AM0001 v06.0.0, history of version 03"}
    unknown_waste_rate:
      {value: 0.015, unit: t HFC-23/t HCFC-22, dated: 2005-05-13, source: "AM0001 v06.0.0, history of version 03"}
    default_grid_losses:
      {value: 0, unit: fraction, source: "The Juhua (2006) and Chimprom (2005) project design documents add none"}
  thresholds: {sample_days: 31}
AM0001-v04:
  <<: *v03
  title: AM0001 version 04
  dated: 2006-05-12
  # The date of version 05.1. The history in version 06.0.0 does not date version 05.
  replaced: 2007-07-27
AM0001-v05.2:
  <<: *v03
  title: AM0001 version 05.2
  dated: 2007-12-03
  replaced: 2011-11-25
AM0001-v06:
  title: AM0001 version 06.0.0
  dated: 2011-11-25
  sql: [v06]
  gwp: *cdm_gwp
AM0001-v06-draft:
  title: AM0001 draft of version 06
  sql: [draft, v06]
  caveat: This draft was never adopted. No credit can be issued under it.
  gwp: *cdm_gwp
  constants:
    voluntary_rate_bonus:
      {value: 0.002, unit: t HFC-23/t HCFC-22, source: "AM0001 v06 draft, voluntary decomposition"}
    voluntary_min_share:
      {value: 0.2, unit: fraction, source: "AM0001 v06 draft, voluntary decomposition"}
    voluntary_reference_year:
      {value: 2011, unit: year, source: "AM0001 v06 draft, voluntary decomposition"}
CM-010-V01:
  title: CM-010-V01
  sql: [v06]
  language: zh
  gwp:
    - {from: 1990-01-01, value: 14800, source: "CM-010-V01, data and parameters not monitored"}
