"""The ways to put a request to the program under test, and to get its reply."""
