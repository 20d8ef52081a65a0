"""The pages and workbooks for the plant, the verifier and the regulator."""
