from finished import case, fitted_site, site  # noqa: F401
