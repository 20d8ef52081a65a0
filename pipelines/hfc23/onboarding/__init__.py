"""Set up a new plant: draft site.yml from its exports, and check the site without changing it."""
