"""The command `couplings batch`."""
