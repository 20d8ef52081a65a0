"""Find the role of each column, and the series that the columns form."""
