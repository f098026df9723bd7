-- Finding an asset: each mod's folder is tried, the last loaded first, and then the game's own data.

---@param path string
---@param _ any The game's `force_path_search`, which matters only on consoles.
---@param first? string A folder to try before the others.
---@return string?
function softresolvefilepath(path, _, first)
    path = path:gsub("^/", "")
    if first and kleifileexists(first .. path) then
        return first .. path
    end
    for _, root in ipairs(package.assetpath) do
        local candidate = (root.path .. path):gsub("\\", "/")
        if kleifileexists(candidate) then
            return candidate
        end
    end
    return nil
end

resolvefilepath_soft = softresolvefilepath

---Like `softresolvefilepath`, but a missing file is an error.
---@return string
function resolvefilepath(path, force_search, first)
    return softresolvefilepath(path, force_search, first)
        or error(("Could not find an asset matching %s in any of the search paths."):format(path), 2)
end
