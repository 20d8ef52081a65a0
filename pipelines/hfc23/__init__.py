"""From plant historian exports to verifiable HFC-23 emission reductions under AM0001."""

import sys

from hfc23.released import Forwarder

__version__ = "0.3.0.dev0"

sys.meta_path.insert(0, Forwarder())
