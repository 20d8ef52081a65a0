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
