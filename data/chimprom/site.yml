# Published inputs of the HFC-23 destruction project at Chimprom, Volgograd, from its project design
# document, version 1, 15 December 2005. For `hfc23 estimate` and `hfc23 compare`: it has no meters or exports.
format: 1
name: Chimprom, Volgograd
timezone: Europe/Volgograd
methodology: AM0001-v03
gwp: 11700                  # the document uses it for all years
crediting: {start: 2008-01-01, years: 10}
lines:                      # only the year is published; no rule depends on the day
  L1: {commercial_start: 2001-01-01}
consumption:
  gas: {kind: fuel, per_year: 124.08, tco2_per_unit: 2.70}              # t
  power: {kind: electricity, per_year: 73.32, tco2_per_unit: 0.517}     # MWh
  steam: {kind: steam, per_year: 28.2, tco2_per_unit: 0.275}            # t
estimate:
  destruction_efficiency: 0.9999
  inlet_hcfc22_t: 30        # the inlet gas holds 30 t of HCFC-22 per 55 t of HFC-23
  per_inlet_hfc23_t: 55
