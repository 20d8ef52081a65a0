"""From plant historian exports to verifiable HFC-23 emission reductions under AM0001."""

__version__ = "0.1.0"
