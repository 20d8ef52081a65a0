-- Arithmetic that several steps share. A column that ends in `_us` is in microseconds. Instants count from 1970 UTC.

-- A sum of doubles depends on the order in which threads finish. A sum of decimals does not.
create macro exact(x) as cast(x as decimal(38, 14));
create macro exact_sum(x) as cast(sum(exact(x)) as double);

-- A sum that is 0 if there are no rows, and NULL if any part is NULL. Skipping a part would give a wrong total
-- silently.
create macro total(x) as case when count(x) = count(*) then coalesce(exact_sum(x), 0) end;

-- least() and greatest() ignore NULL. These give NULL if either value is NULL.
create macro lower_of(a, b) as case when a <= b then a when b < a then b end;
create macro higher_of(a, b) as case when a >= b then a when b > a then b end;

-- Less than a millionth of a tonne of CO2e is a rounding error, and becomes 0.
create macro denoised(x) as cast(case when abs(x) <= 1e-6 then 0 else x end as double);

create macro share(part, whole) as part / nullif(whole, 0);
-- size / base, for checks. It is 0 if the size is 0. Otherwise it is infinite if the base is 0 or unknown.
create macro times(size, base) as case when size = 0 then 0 else coalesce(share(size, base), 'inf') end;

create macro days_in(first_day, last_day) as last_day - first_day + 1;
create macro months_after(day, months) as cast(day + to_months(cast(months as integer)) as date);

-- What can be wrong with an hour's readings. If an hour has two faults, the one later in this list is reported.
create type fault as enum('negative', 'drop', 'overlap');

-- Increases by one from each hour to the next, so that consecutive hours can be detected.
create macro hour_no(hour_us) as hour_us // 3600000000;

-- By how much a counter increased from one value to the next. A fall of more than half of `rollover` is a rollover. Any
-- other fall gives NULL.
create macro rise(earlier, later, rollover) as case
    when later >= earlier then later - earlier
    when earlier - later > rollover / 2 and earlier - later <= rollover then later - earlier + rollover
end;

-- The share of the hour that starts at `hour_us` which lies between `from_us` and `to_us`.
create macro hour_share(hour_us, from_us, to_us) as
(least(hour_us + 3600000000, to_us) - greatest(hour_us, from_us)) / 3600000000;

create macro end_of_time() as 4611686018427387904;

-- A meter's flow in one hour. A zero counts as missing where there must be flow.
-- Any other flow is multiplied by the share of the hour in which its facility ran.
create macro counted_as_read(flow, must_flow, running_share) as case
    when flow > 0 then flow * running_share
    when must_flow is not true then flow
end;

-- amount × factor. An amount of 0 gives 0, even if the factor is unknown.
create macro scaled(amount, factor) as case when amount = 0 then 0 else amount * factor end;

-- The ledger's balance for a day, a month or a year. `t` is the row with its terms, in tonnes of HFC-23.
create macro destroyed(t) as t.inlet_t - t.outlet_t;
create macro bypass(t) as t.vent_t + t.cold_t;
create macro unaccounted(t, stock_change) as
t.generated_t + t.received_t - t.sold_t - t.feedstock_t - t.shipped_for_destruction_t - stock_change
- t.inlet_t - bypass(t);
create macro emitted(t, unaccounted) as t.outlet_t + bypass(t) + unaccounted;

-- A reading that covers more than 36 hours does not show single days. A daily reading that is taken late still does.
create macro covers_days(reading_hours) as coalesce(reading_hours > 36, false);

-- The gate makes many tests, so some would pass a 95% bound by chance. It therefore allows 1.5 times that bound.
create macro tolerance(uncertainty) as 1.5 * uncertainty;
-- The tolerance of the mass balance. A site can tighten it by setting the threshold `balance_accuracies` below 2.
create macro balance_tolerance(uncertainty, accuracies) as tolerance(uncertainty) * accuracies / 2;

-- Combines independent errors: the root of the sum of their squares. The square of a few grams is too small for a
-- decimal, so the sum uses doubles in a fixed order.
create macro root_sum_square(x) as sqrt(coalesce(sum(x * x order by x), 0));

-- The limit in a laboratory result such as <5 or >99. A non-detect with no number gets the instrument's detection
-- limit.
create macro lab_limit(censored, detection_limit) as
coalesce(try_cast(substr(censored, 2) as double), case when censored = '<' then detection_limit end);

-- Whether an action by this person counts for a duty. If the duty lists no performers, any named person's action
-- counts.
create macro may_perform(person, performers) as
person is not null
and (len(performers) = 0 or list_contains(list_transform(performers, lambda p: lower(p)), lower(person)));

-- The 95% bound of an error whose likely size is known but not corrected. That size is used as its standard deviation.
create macro bias_bound(size) as 2 * size;

-- The value that all items of a list have, or else NULL.
create macro only_one(items) as case when list_unique(items) = 1 then list_min(items) end;

-- The account that a line's gas belongs to. A line that vents has its own account. All other lines share one.
create macro scope_of(line, destination) as case when destination = 'vent' then 'line ' || line else 'collected' end;

-- The verdict against an emission limit. It is exceeded if the lower bound is above the limit.
-- It is met if the upper bound is within the limit and there is no reason for doubt. Otherwise it is uncertain.
create macro limit_status(low_t, high_t, limit_t, doubt) as case
    when low_t > limit_t then 'exceeded'
    when high_t <= limit_t and doubt is null then 'met'
    when high_t is not null and limit_t is not null then 'uncertain'
end;
