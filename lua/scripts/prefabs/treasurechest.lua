-- A chest with nine slots. Fire and hammers spill what is in it.
local prop = require("prefabs/makers/prop")
local remember_ruin = require("prefabs/makers/ruin")
local work = require("prefabs/makers/work")

local HAMMER_BLOWS = 2

local function spill(inst)
    local container = inst.components.container
    if container then
        container:DropEverything()
        container:Close()
    end
end

local function on_hammered(inst)
    if inst.components.burnable then
        inst.components.burnable:Extinguish()
    end
    work.collapse(inst)
end

local function master(inst)
    inst:AddComponent("container")
    inst.components.container:WidgetSetup("treasurechest")
    work.allow(inst, ACTIONS.HAMMER, HAMMER_BLOWS, on_hammered, spill)
    MakeSmallBurnable(inst, nil, nil, true)
    MakeMediumPropagator(inst)
    MakeHauntable(inst)
    remember_ruin(inst)
end

return prop("treasurechest", {
    bank = "chest",
    build = "treasure_chest",
    anim = "closed",
    tags = { "structure", "chest" },
    master = master,
})
