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
  meaning: A test result is above its legal limit, or outside its range.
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
no_detection_limit:
  title: No detection limit
  meaning: A result such as ND has no number, and its tag no detection limit for it to count at.
over_range:
  title: Result over range
  meaning: A sample is above the laboratory's range, where a higher figure would mean more emitted.
tag_unread:
  title: Tag has no readings
  meaning: The site declares a tag that no export has.
shipment_repeated:
  title: Shipment recorded twice
  meaning: The sales and the transfers both have a shipment of one day and mass. Both count.
flow_while_stopped:
  title: Flow during a stop
  meaning: Readings show flow while a line, facility or vent is recorded as stopped or out of service.
spike:
  title: Spike
  meaning: A meter has an hour far above its usual one.
stuck_value:
  title: Meter stuck
  meaning: A meter that usually varies gives one amount for days, and no twin shows what really flowed.
meters_disagree:
  title: Meters far apart
  meaning: Two meters on one stream differ grossly, or for a week or more. One of them is wrong.
sample_far:
  title: Sample far from its neighbours
  meaning: A concentration lies apart from the samples before it and from those after it.
waste_rate_dips:
  title: Gas falls short of output
  meaning: For a while a line's meters show much less HFC-23 than its output usually brings.
waste_rate_impossible:
  title: Impossible waste rate
  meaning: A month's HFC-23 is out of all proportion to its HCFC-22, most likely through a wrong unit.
lines_swapped:
  title: Lines' tags swapped
  meaning: Each of two lines' gas follows the other's output more closely than its own.
no_stack_flow:
  title: Inlet with no stack flow
  meaning: Gas went into a facility, and none came out of its stack.
no_fuel:
  title: Inlet with no fuel
  meaning: Gas went into a facility on days when all that keeps it hot read zero.
output_beyond_history:
  title: Output far beyond history
  meaning: A line makes far more than its best recorded year, or its capacity, makes believable.
history_outlier:
  title: Outlying year
  meaning: A year's output or waste rate is far above the line's others, or its output beyond its capacity.
history_beyond_output:
  title: History several times today's output
  meaning: The line's historical output is several times the rate of its best month since.
part_year_unknown:
  title: Year of the crediting start unknown
  meaning: Nothing gives the waste rate of that year's earlier days, which might be the line's lowest.
crediting_impossible:
  title: Crediting cannot be as declared
  meaning: The CDM allows no crediting period of this length, or a renewal's waste rate cannot be the lowest of any project.
not_on_site:
  title: Gas moved between sites
  meaning: HFC-23 was received, or shipped to be destroyed. The methodology asks that it be destroyed where it is formed.
vent_above_balance:
  title: Vents above the balance
  meaning: Vents metered more than the balance leaves for them. The excess is taken off the inlet.
not_running:
  title: Gas to a facility not running
  meaning: Gas passed the inlet meters outside the facility's running condition. It counts as vented.
stock_unread:
  title: Stock unknown when it matters
  meaning: A tank was not read near the crediting start or a rise in GWP, when its stock bears on the claim.
sales_unrecorded:
  title: No sales to check output against
  meaning: The period has output, but no sale of HCFC-22 is recorded in it.
calibration_failed:
  title: Calibration failed
  meaning: A calibration found a meter beyond its accuracy. Its readings since the one before were moved against the claim.
supply_undeclared:
  title: No fuel or electricity declared
  meaning: Nothing that keeps a facility hot is declared, so its CO2 is not counted.
constant_concentration:
  title: Concentration not sampled
  meaning: A line's or an inlet's concentration is a constant, where the methodology asks for samples.
effluent_untested:
  title: Effluent never tested
  meaning: Some of the effluent parameters that the methodology lists have no recorded test.
limit_exceeded:
  title: Emission limit exceeded
  meaning: Even the low bound of what a line emitted in a year is above the site's limit.
nothing_to_estimate_from:
  title: Nothing to estimate from
  meaning: A line's output or HFC-23 is unknown for want of a tag or a record.
stock_unexplained:
  title: Opening stock unknown
  meaning: A tank already holds gas when it is first read, and the ledger takes it as empty until then.
stock_stale:
  title: Stale stock
  meaning: A month's closing stock rests on a reading from well before its end.
check_failed:
  title: Check could not run
  meaning: One of the checks failed to run, so the data cannot be called sound.
