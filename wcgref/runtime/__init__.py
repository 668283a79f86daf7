"""Services that know nothing of graphs: optional extras, safe output files, worker processes."""
