-- Loads mods into a running world of the game's scripts, in a tenth of the time that a boot takes.
-- The order is not the game's, so this only screens option values: what it finds must be seen again after a true boot.

local controls = vivarium_module("controls")
local game_mods = vivarium_module("game/mods")
local watch = vivarium_module("check/watch")

local late = {}

local function run_hooks(kind, name, ...)
    for _, hook in ipairs(ModManager:GetPostInitFns(kind, name)) do
        hook(...)
    end
end

local function catch_up(inst)
    local components = {}
    for name, component in pairs(inst.components) do
        components[name] = component
    end
    for name, component in pairs(components) do
        run_hooks("ComponentPostInit", name, component, inst)
    end
    run_hooks("PrefabPostInit", inst.prefab, inst)
    if inst == TheWorld then
        run_hooks("PrefabPostInit", inst.worldprefab, inst)
    end
end

---@param mods EnabledMod[]
function late.load(mods)
    watch.dormant = false
    ModManager.mods, ModManager.modnames, ModManager.enabledmods = {}, {}, {}
    game_mods.enable(mods)
    ModManager:LoadMods()
    ModManager:RegisterPrefabs()
    -- The game gathers a prefab's hooks when it registers the prefab.
    for _, hook in ipairs(watch.hooks) do
        if hook.kind == "prefab" and Prefabs[hook.name] then
            RegisterPrefabsImpl(Prefabs[hook.name], function() end)
        end
    end
    ModManager:SetPostEnv()
    for _, inst in ipairs(controls.entities()) do
        if inst.prefab then
            catch_up(inst)
        end
    end
    ModManager:SimPostInit()
end

return late
