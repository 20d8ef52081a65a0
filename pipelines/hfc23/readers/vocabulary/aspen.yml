# Aspen IP.21.
headings:
  time: iptrendtime
  value: iptrendvalue
  quality: iptrendqlevel qlevel
  other: iptrendqstatus
schemes:
  ip21: {good: [0, 4], writes: [[0, 2], [4, 6]], headings: [iptrendqlevel, qlevel]}
