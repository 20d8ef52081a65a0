# The ledger by day, and its events. A column that is listed with no text uses the text in `columns` here, or else in
# ../../dictionary.yml.
ledger: true
columns:
  generated_t: HFC-23 generated (t).

tables:
  ledger_days:
    about: >-
      One row per day of the ledger, with the site's balance. The days add up to `ledger_months`. A day has no bounds of
      its own.
    order: day
    export: true
    columns:
      - day
      - month
      - hcfc22_t
      - generated_t
      - destroyed_t: HFC-23 destroyed on site, inlet_t − outlet_t (t).
      - stored_t: >-
          HFC-23 put into tanks or containers, minus what came back from them. It equals stock_change_t + shipments −
          received_t, and is shared evenly among `storage_days` days (t).
      - outlet_t
      - bypass_t: HFC-23 that was measured going around destruction, vent_t + cold_t (t).
      - unaccounted_t: generated_t − destroyed_t − stored_t − outlet_t − bypass_t. It may be negative (t).
      - emitted_t: The best estimate of HFC-23 emitted, outlet_t + bypass_t + unaccounted_t. It may be negative (t).
      - inlet_t: HFC-23 into all facilities while they ran (t).
      - vent_t
      - cold_t: HFC-23 that passed inlet meters while their facility was not running (t).
      - received_t
      - sold_t: HFC-23 sold (t).
      - feedstock_t: HFC-23 shipped as feedstock (t).
      - shipped_for_destruction_t: HFC-23 shipped to be destroyed elsewhere (t).
      - stock_change_t: >-
          Change in the HFC-23 in storage. At a site without tanks, this is gas that waits to be shipped, and a month's
          days add up to 0 (t).
      - storage_days: >-
          How many days share one figure for storage. It is 1 where all tanks are read daily, and at most the whole
          month (days).
      - is_estimated: Whether any stream has a missing hour on this day, which is estimated (boolean).
      - is_spread: Whether any stream's flow comes from a reading that covers more than 36 hours (boolean).
  ledger_line_days:
    about: >-
      One row per day of the ledger and line, with its output and waste rate. The days add up to `ledger_line_months`.
    order: day, line
    columns:
      - day
      - month
      - line
      - hcfc22_t
      - generated_t
      - waste_rate
      - running_hours: Hours in which the line was in service and not in a recorded stop (h).
      - measured_share: Share of the hours whose HFC-23 was neither estimated nor adjusted (fraction).
      - output_measured_share: Share of the hours whose HCFC-22 was neither estimated nor adjusted (fraction).
      - is_spread: >-
          Whether its output or its HFC-23 comes from a reading that covers more than 36 hours, such as a monthly total.
          The day's own load and waste rate are then not known (boolean).
  ledger_events:
    about: One row per trip, bypass and stop, with its hours and tonnes. No tonne is counted in two events.
    order: start_time, subject, equipment, evidence
    export: true
    columns:
      - kind: >-
          trip if a facility was off while there was gas to destroy; bypass if gas left by a vent, or a running facility
          got none of the gas; stop if it is in records/stops, or a line made nothing, or a facility was off with no gas
          to destroy (text).
      - subject: The line, facility or vent (name).
      - equipment: line, facility or vent (text).
      - start_date
      - end_date
      - start_time: Start of its first clock hour, or the recorded start of a stop (instant).
      - end_time: End of its last clock hour, or the recorded end of a stop (instant).
      - hours: How long it lasted. Parts of an hour count where a stop or a `running` condition shows them (h).
      - emitted_t: >-
          HFC-23 that it emitted. For a facility, that is bypass_t plus the generated gas that reached no inlet and no
          storage. For a vent, it is the part of bypass_t that no facility's event has. NULL if a figure is unknown (t).
      - bypass_t: HFC-23 metered at the vent, or at the facility's inlet while it was not running (t).
      - stored_t: HFC-23 that went into storage instead of the facility, as far as the tanks' readings show (t).
      - generated_t: HFC-23 generated in its clock hours by the lines that do not vent; NULL for a line's stop (t).
      - evidence: "What shows it: records/stops, running condition, no inlet flow, vent flow or no output (text)."
      - reason: The reason that records/stops gives (text).
      - is_spread: Whether its inlet or vent flow comes from a reading that covers more than 36 hours (boolean).
