"""One module for each group of pages, and one for the JSON API."""
