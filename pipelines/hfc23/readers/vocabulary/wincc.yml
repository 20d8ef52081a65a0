# Siemens WinCC.
headings:
  time: timestring
  tag: varname
  value: varvalue
  quality: validity
  other: timems
patterns:
  summary: rtcount
schemes:
  wincc: {good: [1], writes: [[0, 2]], headings: [validity varname]}
