# Honeywell PHD.
headings:
  quality: confidence
schemes:
  phd: {good: [100], writes: [[-1, 100]], headings: [confidence]}
