"""Factors between units, for reading values and for showing them."""

CV_IN_KW = 0.73549875
HP_IN_KW = 0.74569987158227
INCH_IN_MM = 25.4
POUND_IN_KG = 0.45359237
DANM_IN_NM = 10
GRAVITY = 9.80665
POUND_IN_N = POUND_IN_KG * GRAVITY
POUND_INCH_IN_NM = POUND_IN_N * INCH_IN_MM / 1000
# The catalogues' own constant in T = 9550 · kW ÷ rpm.
TORQUE_CONSTANT = 9550
