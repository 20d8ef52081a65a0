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
