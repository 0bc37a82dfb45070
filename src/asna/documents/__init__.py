"""Files to validated models, with every problem traced to its line or cell; and files written safely."""
