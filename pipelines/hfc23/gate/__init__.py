"""Great Expectations judges what the SQL measured."""
