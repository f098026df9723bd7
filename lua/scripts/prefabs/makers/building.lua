-- A wooden structure: four blows of a hammer bring it down, fire leaves a burnt shell, and a save remembers that.
local work = require("prefabs/makers/work")

local HAMMER_BLOWS = 4

local function on_save(inst, data)
    data.burnt = inst:HasOneOfTags({ "burnt", "fire" }) or nil
end

local function on_load(inst, data)
    if data and data.burnt then
        inst.components.burnable.onburnt(inst)
    end
end

---@param inst EntityScript
---@param evacuate? fun(inst: EntityScript) runs when it catches fire, and before it falls
return function(inst, evacuate)
    work.allow(inst, ACTIONS.HAMMER, HAMMER_BLOWS, function()
        if inst.components.burnable then
            inst.components.burnable:Extinguish()
        end
        if evacuate then
            evacuate(inst)
        end
        work.collapse(inst)
    end)
    MakeMediumBurnable(inst, nil, nil, true)
    MakeLargePropagator(inst)
    MakeHauntable(inst)
    if evacuate then
        inst:ListenForEvent("onignite", evacuate)
    end
    inst.OnSave, inst.OnLoad = on_save, on_load
end
