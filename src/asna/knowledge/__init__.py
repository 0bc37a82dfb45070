"""The knowledge graph, materials and hardware, validated from YAML."""
