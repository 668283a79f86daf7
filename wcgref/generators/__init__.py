"""The generators. Each yields the steps of a run, which are built, checked or traced elsewhere."""
