"""`make bench`: the speed and memory of hfc23 on simulated data, each beside a run that it is compared with."""
