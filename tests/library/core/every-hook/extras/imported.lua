table.insert(GLOBAL.Seen.order, "imported by " .. modname)
