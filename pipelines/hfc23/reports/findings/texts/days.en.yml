# The words of the charts by day, on the yearly report and on the findings' pages.
days:
  title: Where the gas went each day
  all_gas: All HFC-23, t a day
  emitted: Only the emitted part, kg a day
  note: The upper bars add up to each day's generation. The lower bars show the emitted part on a larger scale, which differs from month to month. A bar below zero is gas that came out of storage, or a day on which the meters show more gas going out than coming in. A single day has no bounds, so judge a change over several days.
  cumulative: Emissions through the year
  since: HFC-23 emitted since {day}, t
  cumulative_note: The line is the best estimate, day by day. It falls when the meters show more gas going out than coming in. The bounds are calculated at the end of each month, and they end on the year's own bounds.
  limit_note: The limit grows with the output of all lines together. Each line's verdict is given separately, so one line can be over the limit while the total is within it.
  unknown_note: The chart ends before the first month whose emissions are not known.
key:
  went-destroyed: Destroyed
  went-stored: Stored or shipped
  went-emitted: Emitted
  went-outlet: Through the stack
  went-bypass: Bypass
  went-unaccounted: Unaccounted
  day-estimated: Day with estimated hours
  day-spread: Day from a weekly or monthly reading
  day-unknown: Day not known
  so-far: Best estimate
  so-far-bounds: Bounds
  so-far-limit: Emission limit
