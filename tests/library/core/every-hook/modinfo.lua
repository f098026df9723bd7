name = ChooseTranslationTable({ "Every hook", zh = "Another name" })
description = "Uses each part of the mod environment, and notes what happens in GLOBAL.Seen."
author = "The Vivarium contributors"
version = "1.0.0"
api_version = 10
dst_compatible = true
all_clients_require_mod = true

configuration_options = {
    {
        name = "loud",
        options = { { description = "", data = true }, { description = "", data = false } },
        default = true,
    },
}
