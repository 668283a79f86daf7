"""Where the oracle is called in to check our answers."""
