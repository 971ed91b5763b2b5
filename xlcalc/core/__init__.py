"""Tables, fields, units, words and messages. Nothing here knows about earthquakes."""
