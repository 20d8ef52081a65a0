from finished import case, rerun_elsewhere, site  # noqa: F401
