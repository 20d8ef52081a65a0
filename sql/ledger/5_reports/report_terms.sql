-- One row: the numbers that the pages take from a regulation, and our own.
select
    -- 40 CFR 84.27(a): HFC-23 emitted over the line's product.
    cast(0.001 as double) as us_limit,
    -- 40 CFR 84.5(a)(3): days to destroy captured gas.
    30 as on_site_days,
    120 as off_site_days,
    -- A monthly run comes some days after its month, and must warn of all that falls due before the next.
    45 as notice_days
