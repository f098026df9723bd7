-- The lines that every character falls back on. Mods copy them, or derive a character's speech from them.
return STRINGS.CHARACTERS.GENERIC
