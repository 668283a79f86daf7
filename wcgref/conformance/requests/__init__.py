"""What a subject is asked: the fixed vectors, how they are made, and the random requests."""
