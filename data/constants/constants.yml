# Every number that the accounting takes from a standard. SQL reads them as the one-row table `constants`.
# `dated` is the date of the source. An edition may replace a value: see editions.yml.
co2_per_hfc23:
  {value: 0.62857, unit: t CO2/t HFC-23, dated: 2011-11-25, source: "AM0001 v06.0.0, eq. 4"}
default_waste_rate:
  {value: 0.01, unit: t HFC-23/t HCFC-22, dated: 2011-11-25, source: "AM0001 v06.0.0, eq. 8"}
first_history_year:
  {value: 2000, unit: year, dated: 2011-11-25, source: "AM0001 v06.0.0, baseline step 2"}
last_history_year:
  {value: 2004, unit: year, dated: 2011-11-25, source: "AM0001 v06.0.0, baseline step 2"}
started_before_year:
  {value: 2002, unit: year, dated: 2011-11-25, source: "AM0001 v06.0.0, baseline step 1"}
feed_recovery:
  {value: 0.99, unit: fraction, dated: 2011-11-25, source: "AM0001 v06.0.0, eq. 9"}
hfc23_per_fluorine_loss:
  {value: 0.540, unit: t HFC-23/t HCFC-22, dated: 2011-11-25, source: "AM0001 v06.0.0, eq. 9"}
hfc23_per_carbon_loss:
  {value: 0.809, unit: t HFC-23/t HCFC-22, dated: 2011-11-25, source: "AM0001 v06.0.0, eq. 9"}
hcfc22_g_per_mol:
  {value: 86.47, unit: g/mol, dated: 2011-11-25, source: "AM0001 v06.0.0, baseline step 2"}
cfc11_g_per_mol:
  {value: 137.38, unit: g/mol, dated: 2011-11-25, source: "AM0001 v06.0.0, baseline step 2"}
cfc12_g_per_mol:
  {value: 120.91, unit: g/mol, dated: 2011-11-25, source: "AM0001 v06.0.0, baseline step 2"}
hfc23_g_per_mol:
  {value: 70.014, unit: g/mol, source: "CHF3, from standard atomic weights"}
hf_g_per_mol:
  {value: 20.006, unit: g/mol, source: "HF, from standard atomic weights"}
chloroform_g_per_mol:
  {value: 119.38, unit: g/mol, source: "CHCl3, from standard atomic weights"}
co2_g_per_mol:
  {value: 44, unit: g/mol, source: "CO2, rounded as in CDM TOOL03"}
carbon_g_per_mol:
  {value: 12, unit: g/mol, source: "Carbon, rounded as in CDM TOOL03"}
gas_l_per_mol:
  {value: 22.414, unit: L/mol, source: "An ideal gas at 0 °C and 101.325 kPa"}
default_tco2_per_mwh:
  {value: 1.3, unit: t CO2/MWh, source: "CDM TOOL05, conservative default"}
default_grid_losses:
  {value: 0.2, unit: fraction, source: "CDM TOOL05, conservative default"}
calibration_months:
  {value: 6, unit: months, dated: 2011-11-25, source: "AM0001 v06.0.0, general monitoring provisions"}
min_hour_coverage:
  {value: 0.75, unit: fraction, source: "Our choice: 45 minutes make an hour"}
min_year_coverage:
  {value: 0.95, unit: fraction, source: "Our choice: the share of hours that makes a historian's year"}
near_pure:
  {value: 0.95, unit: fraction, source: "Our choice: a result given as above this is bounded by 100%"}
ledger_sample_accuracy:
  {value: 0.01, unit: fraction, source: "Our choice: a gas chromatograph's, where a sample tag states none"}
ledger_estimate_accuracy:
  {value: 0.1, unit: fraction, source: "Our choice: a waste rate varies by about this much within a month"}
ledger_history_accuracy:
  {value: 0.2, unit: fraction, source: "Our choice: a yearly waste rate of unknown method, which months stray from"}
ledger_analysis_drift:
  {value: 0.1, unit: fraction, source: "Our choice: a line's waste rate can change by about this share in a year"}
ledger_typed_accuracy:
  {value: 0.05, unit: fraction, source: "Our choice: what 40 CFR 98.154 asks of a measured concentration"}
ledger_survey_accuracy:
  {value: 0.5, unit: fraction, source: "Our choice: leak factors and releases are estimated, not measured"}
