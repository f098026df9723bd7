-- The usual shape of a state: stand still, play an animation, move on when it ends.
local pose = {}

---@class PoseSpec
---@field name string
---@field tags string[]?
---@field anim string|(fun(inst: EntityScript): string)|nil
---@field loop boolean?
---@field moving boolean? Leave the motor running.
---@field next string|(fun(inst: EntityScript))|nil Where to go, or what to do, when the animation ends.
---@field queued boolean? `next` waits for every queued animation.
---@field onenter fun(inst: EntityScript, params: any)? Runs once the animation has started.
---@field timeline TimeEvent[]?
---@field events EventHandler[]?
---@field onupdate function?
---@field ontimeout function?
---@field onexit function?

---@param inst EntityScript
function pose.halt(inst)
    if inst.components.locomotor then
        inst.components.locomotor:StopMoving()
    end
end

---@param state string
---@return fun(inst: EntityScript)
function pose.go_to(state)
    return function(inst)
        inst.sg:GoToState(state)
    end
end

---A handler for the end of the present animation. It ignores the end of one that the state has since replaced.
---@param event "animover"|"animqueueover"
---@param next string|fun(inst: EntityScript)
---@return EventHandler
function pose.when_done(event, next)
    local proceed = type(next) == "string" and pose.go_to(next) or next
    return EventHandler(event, function(inst)
        if inst.AnimState:AnimDone() then
            proceed(inst)
        end
    end)
end

---Makes one function of several, any of which may be nil.
---@return function
function pose.chain(...)
    local steps, count = { ... }, select("#", ...)
    return function(inst, params)
        for place = 1, count do
            if steps[place] then
                steps[place](inst, params)
            end
        end
    end
end

---@param spec PoseSpec
---@return State
function pose.state(spec)
    local definition = shallowcopy(spec)
    definition.events = shallowcopy(spec.events or {})
    if spec.next then
        table.insert(definition.events, pose.when_done(spec.queued and "animqueueover" or "animover", spec.next))
    end
    function definition.onenter(inst, params)
        if not spec.moving then
            pose.halt(inst)
        end
        local anim = FunctionOrValue(spec.anim, inst)
        if anim then
            inst.AnimState:PlayAnimation(anim, spec.loop)
        end
        if spec.onenter then
            spec.onenter(inst, params)
        end
    end
    return State(definition)
end

---@param states State[]
---@param spec PoseSpec
function pose.add(states, spec)
    table.insert(states, pose.state(spec))
end

---@param inst EntityScript
function pose.perform(inst)
    inst:PerformBufferedAction()
end

return pose
