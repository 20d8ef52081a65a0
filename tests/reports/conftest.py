from finished import fitted_site  # noqa: F401
