-- Hand tools and the spear. Figures are read as each is made, so that mods can tune them.
local gear = require("prefabs/makers/gear")

local function tool(name, spec)
    local function master(inst)
        local wear = spec.golden and 1 / TUNING.GOLDENTOOLFACTOR or 1
        local weapon, uses = inst:AddComponent("weapon"), inst:AddComponent("finiteuses")
        weapon:SetDamage(TUNING[spec.damage])
        weapon.attackwear = spec.golden and wear or nil
        uses:SetMaxUses(TUNING[spec.uses])
        uses:SetUses(TUNING[spec.uses])
        uses:SetOnFinished(inst.Remove)
        if spec.action then
            inst:AddComponent("tool"):SetAction(spec.action)
            uses:SetConsumption(spec.action, wear)
        end
    end
    return gear(name, { tags = spec.tags, master = master })
end

local AXE = { action = ACTIONS.CHOP, damage = "AXE_DAMAGE", uses = "AXE_USES", tags = { "sharp", "possessable_axe" } }
local PICKAXE = { action = ACTIONS.MINE, damage = "PICK_DAMAGE", uses = "PICKAXE_USES", tags = { "sharp" } }
local SHOVEL = { action = ACTIONS.DIG, damage = "SHOVEL_DAMAGE", uses = "SHOVEL_USES" }
local GOLDEN = { golden = true }

return tool("axe", AXE),
    tool("pickaxe", PICKAXE),
    tool("shovel", SHOVEL),
    tool("goldenaxe", MergeMaps(AXE, GOLDEN)),
    tool("goldenpickaxe", MergeMaps(PICKAXE, GOLDEN)),
    tool("goldenshovel", MergeMaps(SHOVEL, GOLDEN)),
    tool("hammer", { action = ACTIONS.HAMMER, damage = "HAMMER_DAMAGE", uses = "HAMMER_USES", tags = { "hammer" } }),
    tool("spear", { damage = "SPEAR_DAMAGE", uses = "SPEAR_USES", tags = { "sharp", "pointy" } })
