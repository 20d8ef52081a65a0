from finished import site  # noqa: F401
