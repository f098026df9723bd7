name = "Starter Mod"
description = ""
author = ""
version = "0.1.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = true
