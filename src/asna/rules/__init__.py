"""Three-valued rules: their model, how they are loaded and grounded, and the engines that chain them."""
