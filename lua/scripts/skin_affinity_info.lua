-- The skins that suit each character. There are none here until a mod adds its own.
return require("util/enum").map(table.concat(DST_CHARACTERLIST, " "), function()
    return {}
end)
