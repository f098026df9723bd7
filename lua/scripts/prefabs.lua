---A kind of entity: a name and the function that builds one.
---@class Prefab
---@field name string
---@field fn? fun(sim: table): EntityScript
---@field assets Asset[]
---@field deps string[] The prefabs that it may spawn.
---@overload fun(name: string, fn?: function, assets?: Asset[], deps?: string[], force_path_search?: boolean): Prefab
Prefab = Class(function(self, name, fn, assets, deps, force_path_search)
    self.name, self.desc, self.fn = name:match("[^/]*$"), "", fn
    self.assets, self.deps, self.force_path_search = assets or {}, deps or {}, force_path_search or false
end)

function Prefab:__tostring()
    return ("Prefab %s - %s"):format(self.name, self.desc)
end

---A file that a prefab or a mod needs.
---@class Asset
---@field type string Such as "ANIM" or "ATLAS".
---@field file string
---@overload fun(type: string, file: string, param?: any): Asset
Asset = Class(function(self, kind, file, param)
    self.type, self.file, self.param = kind, file, param
end)

local NOT_FILES = require("util/enum").set("INV_IMAGE MINIMAP_IMAGE")
local UNUSED_ON_A_SERVER = require("util/enum").set("SOUND SOUNDPACKAGE")

---Whether an asset is exempt from having to exist.
---@param file string
---@param kind string
---@return boolean
function ShouldIgnoreResolve(file, kind)
    if NOT_FILES[kind] or kind == "PKGREF" and file:find("%.dyn$") then
        return true
    end
    return TheNet:IsDedicated()
        and (UNUSED_ON_A_SERVER[kind] or file:find("%.ogv$") or file:find("%.f[es][vb]$")) ~= nil
end
