"""The kernel: from the catalogues and a duty to a size, its checks and its order."""
