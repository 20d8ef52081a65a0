# What each finding means. Its remedy comes with the finding, from expectations/.
conflicting_readings:
  title: Conflicting readings
  meaning: Two files give different values for one tag and time.
out_of_range:
  title: Impossible value
  meaning: A concentration, a stock or a feed efficiency is outside what is physically possible.
sample_outlier:
  title: Outlying sample
  meaning: A concentration lies far from the median of the five samples before it.
overlapping_totals:
  title: Overlapping totals
  meaning: Totals follow each other sooner than their interval, so the same time is reported twice.
negative_flow:
  title: Negative flow
  meaning: A meter read below zero, which counts as zero.
counter_drop:
  title: Counter fell
  meaning: A totalizer went down in a way that may be no rollover. A fall that is none is not counted.
flatline:
  title: Stuck reading
  meaning: A tag repeats exactly the same amount for many hours.
revised_readings:
  title: Revised readings
  meaning: A newer version of a file changed readings that were already archived.
unknown_tag:
  title: Undeclared tag
  meaning: The exports have a tag that the site does not declare. It is not used.
missing_data:
  title: Too many missing hours
  meaning: More of a stream's hours in a month have no reading than the threshold allows.
no_data:
  title: No readings
  meaning: A stream has no reading from which its missing hours could be filled in.
no_concentration:
  title: No concentration
  meaning: Gas flowed before any good sample was taken, so its HFC-23 is unknown.
sample_stale:
  title: Stale sample
  meaning: Gas flowed in a month whose latest sample is too old to stand for it.
substituted:
  title: Hours filled in
  meaning: No meter has these hours. They were filled in so as to lower the claim.
single_meter:
  title: One meter of two
  meaning: Only one of a pair has these hours. It was moved against the claim by its accuracy.
meter_discrepancy:
  title: Meters disagree
  meaning: Two meters on one stream differ by more than their accuracy explains. The less favourable one counts.
balance_not_closed:
  title: Balance does not close
  meaning: More HFC-23 was destroyed, stored or sold than was generated, beyond the meters' accuracy.
stock_before_start:
  title: Stock before crediting
  meaning: HFC-23 was already in store when crediting began.
sales_mismatch:
  title: Output and sales differ
  meaning: The HCFC-22 metered is far from the HCFC-22 sold.
inlet_capped:
  title: Inlet capped
  meaning: The inlet took in more than eligible lines can have formed. The excess is not credited.
figure_unknown:
  title: Result unknown
  meaning: A figure that the reductions rest on is missing.
history_incomplete:
  title: History incomplete
  meaning: A year that eligibility or the baseline rests on has no output figure or no waste rate.
not_applicable:
  title: Methodology does not apply
  meaning: An applicability condition is false, no line is eligible, or regulation requires total destruction.
applicability_unconfirmed:
  title: Conditions not attested
  meaning: The operator has not attested every applicability condition.
history_mismatch:
  title: History differs
  meaning: Two origins give different figures for one year. The lower counts.
line_not_eligible:
  title: Line not eligible
  meaning: A line does not meet the conditions for crediting, and earns nothing.
capacity_ratio_capped:
  title: Capacity ratio capped
  meaning: A swing line's CFC output counts for less HCFC-22 than its capacities suggest, or for none.
voluntary_not_met:
  title: Voluntary option not met
  meaning: The period asks for voluntary decomposition, but does not qualify for it.
low_waste_rate:
  title: New lowest waste rate
  meaning: A month's waste rate is below the default and every earlier rate. It bounds all later baselines.
gwp_override:
  title: GWP overridden
  meaning: The site sets its own GWP in place of the edition's.
calibration_overdue:
  title: No valid calibration
  meaning: A meter ran without a valid calibration. Its readings were moved against the claim.
zero_check_missed:
  title: Zero check missed
  meaning: A meter went too long without a recorded zero check.
sample_overdue:
  title: Sample overdue
  meaning: A concentration went too long without a good sample.
coarse_readings:
  title: Readings too far apart
  meaning: An HFC-23 meter was recorded less often than once an hour.
effluent_test_overdue:
  title: Effluent test overdue
  meaning: An effluent went too long without a recorded test.
effluent_limit:
  title: Effluent over its limit
  meaning: A test result is above its legal limit.
stock_unmeasured:
  title: Stock not read
  meaning: A tank has no reading near the start or end of a period. Its last earlier reading stands.
waiver_unmatched:
  title: Waiver matches nothing
  meaning: A waiver names a subject that no finding can have.
input_unmatched:
  title: Input matches nothing
  meaning: A sources entry matches no file, a table in records is not read, or a corrected sample replaces none.
regulation_lapsed:
  title: Regulation no longer declared
  meaning: A period that is not declared follows one under a regulation, and is computed with none.
history_implausible:
  title: History far above today's output
  meaning: The line's historical output is over a hundred times what it makes now, so its cap does not bind.
check_failed:
  title: Check could not run
  meaning: One of the checks failed to run, so the data cannot be called sound.
