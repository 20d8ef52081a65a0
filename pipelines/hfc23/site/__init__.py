"""A site folder and its site.yml."""
