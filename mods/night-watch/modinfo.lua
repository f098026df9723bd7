name = "Night Watch"
description = "A pig that wears a helmet stands guard by its house after sundown, instead of going to bed."
author = "The Vivarium contributors"
version = "1.0.0"

api_version = 10
dst_compatible = true
server_only_mod = true

configuration_options = {
    {
        name = "beat",
        label = "Beat",
        hover = "How far a guard strays from its house.",
        options = {
            { description = "Doorstep", data = 4 },
            { description = "Yard", data = 8 },
        },
        default = 4,
    },
}
