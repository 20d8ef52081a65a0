# What a claim's report adds to its figures. A column named alone takes its text from ../../dictionary.yml.
columns: {}

tables:
  slice_factors:
    about: One row per slice and consumption item whose emission factor is sampled.
    order: slice_no, item
    columns:
      [slice_no, period, month, start_date, end_date, item, tag,
       factor: "Mean of the slice's good samples, else the latest earlier one (in the tag's unit).",
       sample_count: Good samples in the slice (number).,
       last_sample_date: Day of the last good sample up to the slice's end (date).]
