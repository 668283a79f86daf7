"""The regression suite for other implementations. specs/protocol.md is the normative text."""
