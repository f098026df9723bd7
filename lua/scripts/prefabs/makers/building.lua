-- A wooden structure: four blows of a hammer bring it down, fire leaves a burnt shell, and a save remembers that.
local remember_ruin = require("prefabs/makers/ruin")
local work = require("prefabs/makers/work")

local HAMMER_BLOWS = 4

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
    remember_ruin(inst)
end
