"""The pages that are based on the ledger: a site's index.html, its yearly reports, and the overview of many sites."""
