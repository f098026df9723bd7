name = "Starter Mod"
description = "Adds a shy critter with a taste for berries."
author = ""
version = "0.1.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = true

configuration_options = {
    {
        name = "health",
        label = "Critter health",
        options = {
            { description = "Frail", data = 25 },
            { description = "Sturdy", data = 100 },
        },
        default = 25,
    },
}
