# The constants of data/constants that formulas show as a symbol or a word. Any other is shown as its number.
constants:
  quantities:
    co2_per_hfc23: {symbol: "EF_{CO2/HFC23}"}
    co2_g_per_mol: {symbol: "M_{CO2}"}
    carbon_g_per_mol: {symbol: "M_{C}"}
    hcfc22_g_per_mol: {symbol: "M_{HCFC22}"}
    cfc11_g_per_mol: {symbol: "M_{CFC11}"}
    cfc12_g_per_mol: {symbol: "M_{CFC12}"}
    hf_g_per_mol: {symbol: "M_{HF}"}
    chloroform_g_per_mol: {symbol: "M_{CHCl3}"}
    default_waste_rate: {short: "the edition's default"}
    voluntary_rate_bonus: {short: voluntary bonus}
