-- One row with the numbers that the pages take from regulations, and one number of our own.
select
    -- 40 CFR 84.27(a): the most HFC-23 that a line may emit per tonne of its product.
    cast(0.001 as double) as us_limit,
    date '2022-10-01' as us_limit_from,
    -- A plant may have been granted a deferral of up to a year.
    date '2023-10-01' as us_deferred_until,
    -- MEE notice 2021/432: no direct emission from this day.
    date '2021-09-15' as china_ban_from,
    -- 40 CFR 84.5(a)(3): gas needs no allowances if it is destroyed within this many days of its generation.
    30 as on_site_days,
    120 as off_site_days,
    -- A monthly run comes some days after its month. It must warn of everything that is due before the next run.
    45 as notice_days
