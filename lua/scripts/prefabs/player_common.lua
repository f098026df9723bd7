-- The maker of every playable character, the game's and mods' alike.
local body = require("prefabs/player/body")
local death = require("prefabs/player/death")
local faculties = require("prefabs/player/faculties")
local session = require("prefabs/player/session")

---@param name string
---@param prefabs string[]? What the character may spawn.
---@param assets Asset[]?
---@param common_postinit fun(inst: EntityScript)? Runs on clients too.
---@param master_postinit fun(inst: EntityScript)? Runs on the server, once every component is there.
---@param starting_inventory string[]? Unless `inst.starting_inventory` is set.
---@return Prefab
local function MakePlayerCharacter(name, prefabs, assets, common_postinit, master_postinit, starting_inventory)
    return Prefab(name, function()
        local inst = body.create(name)
        session.attach(inst)
        if common_postinit then
            common_postinit(inst)
        end
        inst.entity:SetPristine()
        if not TheWorld.ismastersim then
            return inst
        end

        faculties.grant(inst)
        death.attach(inst)
        inst:SetStateGraph("SGwilson")
        if master_postinit then
            master_postinit(inst)
        end
        inst.starting_inventory = inst.starting_inventory or starting_inventory
        session.wrap_hooks(inst)
        return inst
    end, assets, prefabs)
end

return MakePlayerCharacter
