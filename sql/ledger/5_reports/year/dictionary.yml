# The figures that regulators ask for. A column that is listed with no text uses the text in ../../../dictionary.yml.
ledger: true
columns: {}

tables:
  ledger_filings:
    about: >-
      One row per year of the ledger, with the figures of Data Form 6 and 40 CFR 84.31. The columns that start with
      `form_` are rounded so that they add up.
    order: year
    columns:
      - year
      - generated_t: Column 2, generated (t).
      - captured_t: "Column 3a, captured: stored_t, but at most column 2 − column 6 (t)."
      - captured_for_feedstock_t: Column 3b, the year's own gas shipped as feedstock (t).
      - captured_for_destruction_t: >-
          Column 3c, the year's own gas that was stored and then destroyed, on site or elsewhere (t).
      - feedstock_uncaptured_t: >-
          Column 4, used as feedstock without capture. It is 0, because site.yml cannot describe such a use (t).
      - destroyed_uncaptured_t: Column 5, destroyed without capture. It is what is left of column 2 (t).
      - emitted_to_file_t: Column 6, emitted (t).
      - destroyed_otherwise_t: >-
          Gas that was measured as destroyed beyond columns 3c and 5. It is older gas, or the meters' error (t).
      - emitted_beyond_generated_t: By how much column 6 is above column 2. If it is, the form cannot add up (t).
      - unabated_hours: The year's sum of unabated_hours in `ledger_unabated_months`; NULL in a year with no months (h).
      - unabated_hcfc22_t: HCFC-22 made in those hours; NULL in a year with no months (t).
  ledger_holdings:
    about: >-
      One row per year of the ledger, with the regulations' limits and dates, and the gas that was stored too long to be
      exempt.
    order: year
    columns:
      - year
      - us_limit: The limit of 40 CFR 84.27 (t HFC-23/t HCFC-22).
      - on_site_days: >-
          Gas needs no US allowances if it is destroyed on site within this time after its generation (days).
      - off_site_days: >-
          Gas needs no US allowances if it is destroyed elsewhere within this time after its generation (days).
      - held_past_on_site_t: The most gas that stayed in the tanks for longer than on_site_days (t).
      - held_past_off_site_t: The most gas that stayed in the tanks for longer than off_site_days (t).
      - us_limit_from: The day from which 40 CFR 84.27 applies (date).
      - us_deferred_until: The latest day to which a plant could have 40 CFR 84.27 deferred (date).
      - china_ban_from: The day from which MEE notice 2021/432 forbids direct emission (date).
  off_site_destructions:
    about: >-
      One row per shipment for destruction, tested against the exemption of 40 CFR 84.5. That allows 120 days from
      generation.
    order: date, source_file, source_row
    columns:
      - date
      - tonnes: Mass shipped (t).
      - party: Who received it (text).
      - destroyed_on: When it was destroyed (date).
      - due_date: 120 days after generated_to. If the gas is destroyed later, none of it is exempt (date).
      - days_since_shipped: The time from its shipment to its destruction (days).
      - timeliness: The same as `exemption`, but with `in time` for exempt and `late` for not exempt (text).
      - source_file
      - source_row
      - generated_from: >-
          The earliest day on which the gas can have been generated; NULL if a tank was never read empty (date).
      - generated_to: The latest day on which the gas can have been generated (date).
      - exemption: exempt, not exempt, uncertain (it depends on the day of generation) or unconfirmed (text).
