"""Rules engine and knowledge base for rehabilitating timber structures."""
