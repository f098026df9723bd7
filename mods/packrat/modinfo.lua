name = "Packrat"
description = "A shy rodent that gathers whatever is left lying about and piles it up at home."
author = "The Vivarium contributors"
version = "1.0.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = true

configuration_options = {
    {
        name = "capacity",
        label = "Cheek pouches",
        hover = "How many things a packrat gathers before it heads home.",
        options = {
            { description = "Small", data = 1 },
            { description = "Roomy", data = 3 },
            { description = "Bottomless", data = 6 },
        },
        default = 3,
    },
}
