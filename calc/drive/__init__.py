"""Our own checks of the drive around a coupling, which the makers' methods take on trust."""
