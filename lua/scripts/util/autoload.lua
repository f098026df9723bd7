-- The game has loaded nearly all its scripts by the time a world runs, so mods use their globals with no `require`.
-- Here such a script loads when one of its globals is first read.
local MODULE_OF = {
    AddCookerRecipe = "cooking",
    AddIngredientValues = "cooking",
    AddRecipeCard = "cooking",
    IsModCookingProduct = "cooking",
    CommonHandlers = "stategraphs/commonstates",
    CommonStates = "stategraphs/commonstates",
    CreateCircleEmitter = "emitters",
    CreateRingEmitter = "emitters",
    CreateSphereEmitter = "emitters",
    EmitterManager = "emitters",
    Dest = "components/locomotor",
    MakeWorld = "prefabs/world",
}

---@param name any A global that is not declared.
---@return boolean found
return function(name)
    if type(name) ~= "string" or not name:find("^%u%l%w*$") then
        return false
    end
    local module = MODULE_OF[name] or "behaviours/" .. name:lower()
    if not package.loaded[module] and kleifileexists("scripts/" .. module .. ".lua") then
        require(module)
    end
    return rawget(_G, name) ~= nil
end
