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
  ledger_typed_accuracy: "Ledger: accuracy of a typed concentration"
  ledger_survey_accuracy: "Ledger: accuracy of surveyed leaks and releases"
  ledger_analysis_drift: "Ledger: added error of a waste rate for each year from the nearest analysis"
  ledger_history_accuracy: "Ledger: accuracy of a recorded waste rate"
