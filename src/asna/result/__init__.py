"""What an assessment returns: frozen values, and their JSON form."""
