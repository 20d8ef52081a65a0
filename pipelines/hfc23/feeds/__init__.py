"""Pull readings, records and files from the servers that site.yml lists under `feeds`."""
