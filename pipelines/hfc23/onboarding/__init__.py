"""The first hour at a plant: a site.yml drafted from its exports, and a check that writes nothing."""
