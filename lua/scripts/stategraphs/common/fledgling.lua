-- The states that a tallbird has at every age.
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")

---@param next_self string the entry of `inst.userfunctions` that replaces the bird with its older self
---@return State[]
return function(next_self)
    local function blink_or_peep(inst)
        local peeps = inst.userfunctions and math.random() < inst.userfunctions.GetPeepChance(inst)
        inst.sg:GoToState(peeps and "idle_peep" or "idle_blink")
    end
    local function rest(inst)
        inst.sg:SetTimeout(4 + 4 * math.random())
    end
    local function grow(inst)
        inst.userfunctions[next_self](inst)
    end
    local resting = { "idle", "canrotate" }
    return {
        pose.state({
            name = "idle",
            anim = "idle",
            loop = true,
            tags = resting,
            onenter = rest,
            ontimeout = blink_or_peep,
        }),
        creature.gesture("idle_blink", "idle_blink", resting),
        creature.gesture("idle_peep", "meep", { "idle" }),
        creature.gesture("taunt", "call", { "busy", "canrotate" }),
        creature.action("eat", "eat", 10),
        pose.state({ name = "growup", anim = "grow", tags = { "busy" }, next = grow }),
    }
end
