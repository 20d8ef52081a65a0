# OPC DA, HDA and UA.
headings:
  time: sourcetimestamp
  quality: statuscode opcquality
schemes:
  opc-da:
    # HDA and vendors use the higher bits, the highest of which makes a signed number negative.
    mask: 0xFF
    never: [[-65535, -1]]
    good: [[192, 219]]
    writes: [[0, 35], [64, 95], [192, 219]]
    # Typed over the measurement, or held at a low or a high limit.
    not_measured: [{bits: 0xFC, are: 216}, {bits: 1, are: 1}, {bits: 2, are: 2}]
    headings: [opcquality]
  opc-ua:
    good: [[0, 0x3FFFFFFF]]
    writes: [0, [65536, .inf], [-.inf, -65536]]
    not_measured:
      - {bits: 0xFFFF0000, are: 0x00960000}  # GoodLocalOverride
      - {bits: 0xFFFF0000, are: 0x00A50000}  # GoodNoData
      - {bits: 0x0500, are: 0x0500}  # At the low limit
      - {bits: 0x0600, are: 0x0600}  # At the high limit
    headings: [statuscode sourcetimestamp]
