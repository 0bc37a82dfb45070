"""The web app: a thin front on the interview, the store, the proposal and the knowledge base."""
