"""Which engine does a job, and the jobs that either can do. The choice changes no result."""
