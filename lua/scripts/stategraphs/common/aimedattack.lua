local is_dead = require("components/shared/upkeep").is_dead

---A "doattack" handler that strikes whatever the event names, such as a wall, and not only the combat target.
---@param state? string|fun(inst: EntityScript): string "attack" by default
---@return EventHandler
return function(state)
    return EventHandler("doattack", function(inst, data)
        if not is_dead(inst) and (not inst.sg:HasStateTag("busy") or inst.sg:HasStateTag("hit")) then
            inst.sg:GoToState(FunctionOrValue(state, inst) or "attack", data and data.target)
        end
    end)
end
