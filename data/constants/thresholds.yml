# The gate's limits. A site may lower any of them under `thresholds` in site.yml, and may raise none.
substituted_share: {value: 0.05, unit: fraction of a slice's hours, source: Our choice}
balance_accuracies: {value: 2, unit: multiples of the largest accuracy, source: Our choice}
outlier_share: {value: 0.2, unit: fraction of the median, source: Our choice}
stale_sample_days: {value: 35, unit: days, source: Our choice}
discrepancy_accuracies: {value: 2, unit: multiples of the larger accuracy, source: "AM0001 v06.0.0, monitoring"}
zero_check_days: {value: 7, unit: days, source: "AM0001 v06.0.0, monitoring"}
sample_days: {value: 7, unit: days, source: "AM0001 v06.0.0, monitoring"}
effluent_months: {value: 6, unit: months, source: "AM0001 v06.0.0, monitoring"}
stock_reading_hours: {value: 24, unit: hours, source: Our choice}
flatline_hours: {value: 24, unit: hours, source: Our choice}
sales_share: {value: 0.1, unit: fraction of output, source: Our choice}
history_share: {value: 0.01, unit: fraction of the record, source: Our choice}
reading_minutes: {value: 61, unit: minutes, source: "AM0001 v06.0.0, monitoring: hourly, with a minute for jitter"}
idle_flow_share: {value: 0.05, unit: fraction of the usual hour, source: "Our choice: more than a meter's zero drifts"}
gross_error_accuracies: {value: 3, unit: multiples of the accuracy, source: "Our choice: more than drift in the days overdue explains"}
spike_times: {value: 2.5, unit: multiples of the usual hour, source: "Our choice: a line's noisiest hours stay below twice its high load"}
stuck_odds: {value: 6, unit: powers of ten, source: "Our choice: chance would do it once in a million days"}
gross_gap_share: {value: 0.2, unit: fraction of the higher meter, source: "Our choice: beyond any drift, within one day"}
lasting_gap_share: {value: 0.05, unit: fraction of the higher meter, source: "Our choice: a week is time enough to attend to a drift"}
far_sample_share: {value: 0.05, unit: fraction of the median, source: "Our choice: five times a chromatograph's accuracy"}
far_sample_scatters: {value: 5, unit: standard deviations, source: "Our choice: chance would do it less than once in a thousand samples"}
dip_share: {value: 0.4, unit: fraction of the usual ratio, source: "Our choice: four times a day's scatter under swinging load"}
highest_waste_rate: {value: 0.1, unit: t HFC-23/t HCFC-22, source: "Our choice: over twice the highest published, about 0.04"}
hcfc22_per_hfc23: {value: 1000, unit: t HCFC-22/t HFC-23, source: "Our choice: the best lines have a hundred or two"}
swapped_times: {value: 4, unit: multiples of the scatter, source: "Our choice: lines that share a load follow each other, but less than themselves"}
still_stack_hours: {value: 2, unit: hours, source: "Our choice: the hour of a start and that of a stop"}
buffer_hours: {value: 3, unit: hours, source: "Our choice: of usual generation, which pipes and vessels hold"}
holdup_hours: {value: 12, unit: hours, source: "Our choice: of a fall in generation, which drains from them afterwards"}
history_times: {value: 3, unit: multiples of the best year, source: "Our choice: lines are expanded, but seldom tripled"}
cutback_times: {value: 6, unit: multiples of the best slice, source: "Our choice: between a deep cut in output and a slipped decimal point"}
outlier_year_times: {value: 1.6, unit: multiples of the next highest year, source: "Our choice: a line's best year is seldom half as good again as any other"}
capacity_times: {value: 1.2, unit: multiples of the capacity, source: "Our choice: lines run somewhat above their nameplate"}
