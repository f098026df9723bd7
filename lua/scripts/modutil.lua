-- The functions in a mod's environment. Each file under modutil/ adds those of one subject.
local SUBJECTS = {
    require("modutil/hooks"),
    require("modutil/content"),
    require("modutil/crafting"),
    require("modutil/network"),
    require("modutil/tiles"),
    require("modutil/inert"),
}

---Warns of a mistake in a mod. As in the game with its debugging switches off, the mod carries on.
---@param message any
function moderror(message)
    require("util/gaps").notice("mod-error", "MOD ERROR: " .. tostring(message))
end

---@return any test
function modassert(test, message)
    if not test then
        moderror(message or "assertion failed!")
    end
    return test
end

---Prints only when a debugging switch is on, and here it is off.
function modprint() end

return {
    ---@param env table A mod's environment, which has its `modname`.
    InsertPostInitFunctions = function(env)
        env.postinitfns, env.postinitdata, env.moderror, env.modassert = {}, {}, moderror, modassert
        for _, add_to in ipairs(SUBJECTS) do
            add_to(env)
        end
    end,
}
