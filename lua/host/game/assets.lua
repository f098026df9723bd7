local assets = {}

--- The animation files that a prefab lists.
---@param name string
---@return string[]
function assets.animations_of(name)
    local files = {}
    for _, asset in ipairs(Prefabs[name] and Prefabs[name].assets or {}) do
        if asset.type == "ANIM" then
            files[#files + 1] = asset.file
        end
    end
    return files
end

return assets
