"""Text files to validated models, with every problem traced to its line."""
