# English, and the signs that all languages share.
headings:
  time: >
    time timestamp datetime dateandtime date day stamp ts localtime localtimestamp sampled sampletime sampledate
    sampledat eventtime readingtime recordtime timeofday epoch epochms unixtime month
  hour: hour hourending hourbeginning hh
  tag: tag tags tagname pointname
  name: name point item itemid variable parameter signal sensor meter channel instrument
  value: value val values reading result pv tagvalue
  quality: >
    quality qual q dataquality qualitycode qualityflag status flag good isgood valid questionable bad isbad state
  unit: unit units uom engunit engunits engineeringunits
  other: >
    comment comments note notes remark remarks description operator shift checksum index no row indexlevel0 unnamed0
time_parts:
  year: year yr yyyy yy
  month: month mon mo mm
  day: day dd dy dayofmonth
  yearday: doy dayofyear jday julianday
  hour: hour hourending hourbeginning he hr hh
  minute: minute minutes min mi mn
  second: second sec ss
  half: ampm
  zone: timezone tz offset utcoffset gmtoffset tzoffset timezoneoffset
quality_headings:
  flag: good valid ok usable reliable accepted approved validated
  doubt: >
    bad invalid questionable suspect uncertain doubtful stale error fault failed rejected excluded exclude outlier
  code: quality qual qc qa qf qflag validity status flag flags flagged integrity
key_headings:
  place: point location loc stream station site line train port spot facility plant unit stack tank reactor
  name: tag entity sensor meter device instrument analyzer analyser channel series metric field
  substance: component analyte compound substance parameter species gas pollutant determinand
answers:
  "yes": true y yes
  "no": false n no
months:
  1: january jan
  2: february feb
  3: march mar
  4: april apr
  5: may
  6: june jun
  7: july jul
  8: august aug
  9: september sep sept
  10: october oct
  11: november nov
  12: december dec
units:
  °C: c degc degreesc celsius oc
  °F: f degf degreesf fahrenheit
  K: kelvin degk
  hPa: mbar
  kPa: kpag kpaa
  MPa: mpag mpaa
  bar: barg bara
  psi: psig psia
  atm: ''
  mmHg: torr
  mmH2O: mmwc
  in: inch inches
  ft: feet
patterns:
  good: 'good.* ok valid noerror normal'
  bad: >
    (bad|uncertain|suspect|doubtful|questionable|invalid|error|fail|fault|stale|nodata|notconnect|comm(fail|err)).*
    .*(timeout|failed|nogooddata).* shutdown offline null nan na notgood notvalid notok rejected
  only_of_readings: 'good bad uncertain (in|not)?valid$ suspect$ questionable$'
  weak_quality_heading: q state
  of_a_reading: 'is has data val(ue)? reading measurement record result signal sample code opc not?'
  of_a_key: 'sampl(e|ing) measuring monitoring id no number name code description of'
  shift: 'shift crew team analyst chemist techn operator user sampler initials (ed|by)$ day week weather'
  period: shift period interval slot hour
  summary: >
    (grand|sub|daily|monthly)?(totals?|sum|summe|gesamt|average|avg|mean|min(imum)?|max(imum)?|stddev|count)
    (total|numberof)?(rows|records|values) (row|record)count range span (high|low|upper|lower)limit page
  extreme: 'min(imum)? max(imum)? std(dev)? range count'
  plant_state: 'on off open closed? run(ning)? stop(ped)? start.?up auto manual'
  equipment: >
    pump valve fan burner flame motor compressor blower heater furnace door bypass alarm trip run open on$ week
    holiday dst
  no_measurement: 'cal calibrat\w* maint\w* (zero|span)(\s(gas|check))? purge blank'
  factor: 'multiplier (scale|scaling|multiplying)(factor)?'
  of_the_export: 'generat exported export\s(date|time) print creat \brun\b retriev'
  none_found: 'nd b[dqr]l bl[dq] blo[dq] no[tn]?e?detect(?:ed|able)? undetect(?:ed|able)'
  over_range: 'over(?:range|scale)? (?:above|exceeds)(?:calibration|measuring)?range'
  below: '<=? =< [≤≦⩽] less\sthan below under'
  above: '>=? => [≥≧⩾] (?:more|greater)\sthan above over'
  not_measured: 'good(local)?override good(no|non)data good.*(limited|constant) good(low|high)(limit)?'
  typed_over_heading: '(is)?(value)?substituted'
  standard: >
    ((method|lab|field|system|solvent|air|n2|zero|cal\w*)\W*)?(blanks?|blk)(?![a-z]).*
    ((cal\w*|check|qc|gas|ref\w*|low|mid|high)\W*)?(std|standards?)((\W|_)*(gas|mix|check|[a-z]$|\d).*)?
    (cal|zero|span|test|ref(erence)?|calibration)\W*gas.* (cal|calib|qc|ccv|icv|ccb|icb|lcs|crm)(\W|_)*\d*
  no_sample: '(std|standard|control|ref(erence)?|check|spike|calib\w*)(?![a-z]).*'
  row_label: 'kind type mode aggregate statistic (long)?desc(ription)? decimals scale'
  unit: >
    [sn]?[mcdk]?m[23²³] [mk]*s?cf[mhd]? k?lbs? [kmg]?(g|t|l|wh?|j|pa|bar|mol|cal|btu)[ag]? gal gpm bbl rpm hz m[av]
    pp[mb][vw]? (mol|vol|wt)?% deg\s?[cf] [°º][cf]
  note: 'notes?\b remarks?\b comments?\b continued'
