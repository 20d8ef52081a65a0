from finished import case, site  # noqa: F401
