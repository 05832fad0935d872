"""Rating, searching and reporting timing belt drives."""
