"""Graph files, read and written. docs/formats.md describes each."""
