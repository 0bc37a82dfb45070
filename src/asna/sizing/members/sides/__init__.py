"""Side members of timber or steel, along a whole member or across the splice of a decayed end."""
