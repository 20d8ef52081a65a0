"""Any export or record, as tables."""
