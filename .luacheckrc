std = "lua51"
max_line_length = 120
self = false
exclude_files = { "node_modules", "dist", "assets/definitions", "tests/fixtures/broken" }

-- As in the game, scripts publish globals at their top level, so a name is known if any checked file defines it.
allow_defined_top = true
ignore = { "131" } -- a global that only mods use
