"""The pages that rest on the ledger: a site's index.html, its yearly reports, and the overview of many sites."""
