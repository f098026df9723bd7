-- Makers of the prefabs that only show something to a player.
local new_fixture = require("prefabs/makers/fixture")

---The ghost of a structure that a player is about to place. Only a client would move it or test the ground with it.
---@return Prefab
function MakePlacer(name, bank, build, anim, _, _, _, _, _, _, postinit)
    return Prefab(name, function()
        local inst = new_fixture("NOCLICK", "placer")
        inst.entity:AddTransform()
        local looks = inst.entity:AddAnimState()
        if anim then
            looks:SetBank(bank)
            looks:SetBuild(build)
            looks:PlayAnimation(anim, true)
        end
        inst:AddComponent("placer")
        if postinit then
            postinit(inst)
        end
        return inst
    end)
end

---The skins of each prefab, and their places in those lists. They hold only what mods put in them.
PREFAB_SKINS, PREFAB_SKINS_IDS, CLOTHING = {}, {}, {}

---@param info table
---@return Prefab skin It has the fields of `info`, and spawns nothing.
function CreatePrefabSkin(name, info)
    local skin = shallowcopy(info, Prefab(name, nil, info.assets, info.prefabs))
    skin.name, skin.is_skin = name, true
    return skin
end
