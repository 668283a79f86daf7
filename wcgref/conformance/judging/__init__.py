"""Whether each reply is right, a closer look at the wrong ones, and the report."""
