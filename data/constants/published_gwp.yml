# The 100-year GWPs of HFC-23 that `gwp` in site.yml may name.
11700: IPCC Second Assessment Report (1995)
12000: IPCC Third Assessment Report (2001)
14800: IPCC Fourth Assessment Report (2007)
12400: IPCC Fifth Assessment Report (2013)
14600: IPCC Sixth Assessment Report (2021)
