# Wonderware.
headings:
  quality: qualitydetail
schemes:
  wonderware: {good: [0, 133], writes: [0, 1, 16, 133], headings: [quality qualitydetail, quality opcquality]}
