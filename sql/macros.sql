-- Arithmetic that several steps share. An instant (`_us`) is microseconds since 1970 UTC.

-- A sum of doubles depends on the order in which threads finish. A sum of decimals does not.
create macro exact(x) as cast(x as decimal(38, 14));
create macro exact_sum(x) as cast(sum(exact(x)) as double);

-- 0 over no rows, and unknown if any part is unknown: a part left out would be a quiet wrong number.
create macro total(x) as case when count(x) = count(*) then coalesce(exact_sum(x), 0) end;

-- least() and greatest() pass over NULL. These do not.
create macro lower_of(a, b) as case when a <= b then a when b < a then b end;
create macro higher_of(a, b) as case when a >= b then a when b > a then b end;

-- Under a millionth of a tonne of CO2e is binary noise.
create macro denoised(x) as cast(case when abs(x) <= 1e-6 then 0 else x end as double);

create macro share(part, whole) as part / nullif(whole, 0);
-- For checks: nothing is 0 times any base, and anything is infinitely many times a base of 0.
create macro times(size, base) as case when size = 0 then 0 else coalesce(share(size, base), 'inf') end;

create macro days_in(first_day, last_day) as last_day - first_day + 1;
create macro months_after(day, months) as cast(day + to_months(cast(months as integer)) as date);

-- What can be wrong with an hour's readings. Of two, the later in this list is reported.
create type fault as enum('negative', 'drop', 'overlap');

-- Rises by one from each hour to the next, so that consecutive hours can be told.
create macro hour_no(hour_us) as hour_us // 3600000000;

-- How far a counter went from one value to the next. A fall of more than half of `rollover` is a rollover;
-- any other fall is no rise at all.
create macro rise(earlier, later, rollover) as case
    when later >= earlier then later - earlier
    when earlier - later > rollover / 2 and earlier - later <= rollover then later - earlier + rollover
end;

-- The part of the hour that starts at `hour_us` which lies within a span.
create macro hour_share(hour_us, from_us, to_us) as
(least(hour_us + 3600000000, to_us) - greatest(hour_us, from_us)) / 3600000000;

create macro end_of_time() as 4611686018427387904;

-- A meter's hour. A zero where there must be flow is none, and flow counts for the share in which its facility ran.
create macro counted_as_read(flow, must_flow, running_share) as case
    when flow > 0 then flow * running_share
    when must_flow is not true then flow
end;

-- Nothing stays nothing, even where the factor is unknown.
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

-- The gate tests often, so it lets by half as much again as the error model's 95% bound.
create macro tolerance(uncertainty) as 1.5 * uncertainty;
-- A site tightens that of the balance by lowering the threshold `balance_accuracies` from 2.
create macro balance_tolerance(uncertainty, accuracies) as tolerance(uncertainty) * accuracies / 2;

-- Independent errors add as squares. Those of grams are too small for a decimal, so they are summed in order.
create macro root_sum_square(x) as sqrt(coalesce(sum(x * x order by x), 0));

-- The limit that a laboratory's result such as <5 or >99 names. A bare non-detect has the instrument's own.
create macro lab_limit(censored, detection_limit) as
coalesce(try_cast(substr(censored, 2) as double), case when censored = '<' then detection_limit end);

-- Whether an action by this person counts for a duty. Anyone's does if the duty lists nobody.
create macro may_perform(person, performers) as
person is not null
and (len(performers) = 0 or list_contains(list_transform(performers, lambda p: lower(p)), lower(person)));

-- The 95% bound of an error whose likely size is known, and is not taken out: that size is its standard deviation.
create macro bias_bound(size) as 2 * size;

-- The value that all items of a list have, or else NULL.
create macro only_one(items) as case when list_unique(items) = 1 then list_min(items) end;

-- Whose account a line's gas is in: its own if it vents, or else that of all lines whose gas is collected.
create macro scope_of(line, destination) as case when destination = 'vent' then 'line ' || line else 'collected' end;

-- Within a limit is only what the high bound is, and only if nothing casts doubt on it. Over it is what the low one is.
create macro limit_status(low_t, high_t, limit_t, doubt) as case
    when low_t > limit_t then 'exceeded'
    when high_t <= limit_t and doubt is null then 'met'
    when high_t is not null and limit_t is not null then 'uncertain'
end;
