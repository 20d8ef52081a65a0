"""Put a seal's notice on a page, and check that a sealed report shows the sealed figures."""
