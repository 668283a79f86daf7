"""Graphs as the algorithms hold them, and the way in from igraph and NetworkX."""
