"""From a graph on which something fails to a small one on which it still does."""
