# Published inputs of the Zhejiang Juhua No. 2 HFC-23 decomposition project, from its CDM project design
# document, version 2, 25 June 2006. For `hfc23 estimate` and `hfc23 compare`: it has no meters or exports.
format: 1
name: Zhejiang Juhua No. 2
timezone: Asia/Shanghai
methodology: AM0001-v04
gwp: 11700                  # the document uses it for all years
crediting:
  start: 2007-09-15
  years: 7
  renewals: [{years: 7}, {years: 7}]
lines:                      # only the years are published; no rule depends on the day
  L1: {commercial_start: 1993-01-01}
  L2: {commercial_start: 1997-01-01}
consumption:                # the fuel is hydrogen, which gives no CO2
  power: {kind: electricity, per_year: 350.4, tco2_per_unit: 1.2}       # MWh
  steam: {kind: steam, per_year: 262.8, tco2_per_unit: 0.365}           # t
  sludge: {kind: other, per_year: 2000, tco2_per_unit: 0.000668339}     # t
estimate:
  destruction_efficiency: 0.9999
