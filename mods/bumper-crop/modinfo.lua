name = "Bumper Crop"
description = "Makes the regrowth of grass and saplings a world setting. Change it whenever you like: "
    .. "a plant that was half grown is still half grown."
author = "The Vivarium contributors"
version = "1.0.0"

api_version = 10
dst_compatible = true
server_only_mod = true

configuration_options = {
    {
        name = "pace",
        label = "Regrowth",
        hover = "How quickly picked grass and saplings grow back.",
        options = {
            { description = "Never", data = 0 },
            { description = "Slow", data = 0.5 },
            { description = "Normal", data = 1 },
            { description = "Fast", data = 2 },
            { description = "Rampant", data = 4 },
        },
        default = 2,
    },
}
