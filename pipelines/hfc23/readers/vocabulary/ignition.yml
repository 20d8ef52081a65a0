# Ignition.
headings:
  time: tstamp
  tag: tagid tagpath
  value: floatvalue
  quality: dataintegrity
schemes:
  ignition:
    good: [192, 200, 201, 203]
    writes: [0, 192, 200, 201, 203, [256, 1099]]
    headings: [dataintegrity, quality tstamp]
