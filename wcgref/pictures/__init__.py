"""Pictures, on matplotlib. Only ``request`` may be imported without the plot extra."""
