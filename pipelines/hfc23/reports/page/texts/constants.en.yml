# A name for each entry of data/constants.
title: Constants
gwp: Global warming potential of HFC-23
names:
  co2_per_hfc23: CO2 formed from HFC-23
  default_waste_rate: Default waste rate
  unknown_waste_rate: Default where a waste rate is unknown
  first_history_year: First year that can be historical
  last_history_year: Last year that can be historical
  started_before_year: A line must have started before
  feed_recovery: HCFC-22 left after physical losses
  hfc23_per_fluorine_loss: HFC-23 per fluorine lost
  hfc23_per_carbon_loss: HFC-23 per carbon lost
  hcfc22_g_per_mol: Molar mass of HCFC-22
  cfc11_g_per_mol: Molar mass of CFC-11
  cfc12_g_per_mol: Molar mass of CFC-12
  hfc23_g_per_mol: Molar mass of HFC-23
  hf_g_per_mol: Molar mass of HF
  chloroform_g_per_mol: Molar mass of chloroform
  co2_g_per_mol: Molar mass of CO2
  carbon_g_per_mol: Molar mass of carbon
  gas_l_per_mol: Molar volume of a gas
  default_tco2_per_mwh: Default factor for electricity
  default_grid_losses: Default grid losses
  calibration_months: A calibration holds for
  min_hour_coverage: Least coverage of an hour
  min_year_coverage: Least coverage of a historical year
  voluntary_rate_bonus: Rise in the default for voluntary decomposition
  voluntary_min_share: Least share of ineligible lines
  voluntary_reference_year: Reference year for voluntary decomposition
  near_pure: A result over range is bounded above
  ledger_sample_accuracy: "Ledger: accuracy of a sample"
  ledger_estimate_accuracy: "Ledger: accuracy of an estimated hour"
  ledger_history_accuracy: "Ledger: accuracy of a recorded waste rate"
  substituted_share: "Check: most missing hours"
  balance_accuracies: "Check: largest gap in the balance"
  outlier_share: "Check: largest jump of a sample"
  stale_sample_days: "Check: oldest sample that may stand"
  discrepancy_accuracies: "Check: largest difference of two meters"
  zero_check_days: "Check: time between zero checks"
  sample_days: "Check: time between samples"
  effluent_months: "Check: time between effluent tests"
  stock_reading_hours: "Check: stock reading from a period's edge"
  flatline_hours: "Check: longest unchanged reading"
  sales_share: "Check: output against sales"
  history_share: "Check: record against historian"
  reading_minutes: "Check: time between meter readings"
  idle_flow_share: "Check: most flow in a stop"
  gross_error_accuracies: "Check: gross error at a late calibration"
  spike_times: "Check: highest hour"
  stuck_odds: "Check: odds against a repeated value"
  gross_gap_share: "Check: gap between two meters in a day"
  lasting_gap_share: "Check: gap between two meters for a week"
  far_sample_share: "Check: sample from its neighbours"
  far_sample_scatters: "Check: sample against its tag's scatter"
  dip_share: "Check: deepest dip of the waste rate"
  highest_waste_rate: "Check: highest possible waste rate"
  hcfc22_per_hfc23: "Check: most HCFC-22 for a tonne of HFC-23"
  swapped_times: "Check: gas following another line"
  still_stack_hours: "Check: inlet with no stack flow or fuel"
  buffer_hours: "Check: gas that pipes and vessels hold"
  holdup_hours: "Check: gas that drains after a fall in load"
  history_times: "Check: output against the best year"
  cutback_times: "Check: history against today's output"
  outlier_year_times: "Check: a year against the line's others"
  capacity_times: "Check: output against capacity"
