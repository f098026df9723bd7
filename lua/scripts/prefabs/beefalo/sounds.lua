---The `sounds` of a beefalo or a calf, which mods read.
---@param folder string
---@return table<string, string>
return function(folder)
    local sounds = { swish = folder .. "tail_swish" }
    for name in ("angry curious grunt sleep walk yell"):gmatch("%S+") do
        sounds[name] = folder .. name
    end
    return sounds
end
