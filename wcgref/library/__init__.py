"""The public functions: they take and give the user's graphs, under the user's vertex names."""
