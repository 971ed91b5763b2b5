"""What a building and a result table are: fields, units, notation, messages and labels."""
