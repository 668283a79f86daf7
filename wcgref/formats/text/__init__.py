"""What every format shares: bytes into lines, vertex names, and the edges gathered so far."""
