"""The role of each column, and the series that the columns make."""
