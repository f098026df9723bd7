-- Walking and running. A gait is three states: "<gait>_start", "<gait>" and "<gait>_stop".
local pose = require("stategraphs/common/pose")

local WALK = {
    name = "walk",
    drive = "WalkForward",
    tags = { "moving", "canrotate" },
    stop_tags = { "canrotate" },
}
local RUN = {
    name = "run",
    drive = "RunForward",
    tags = { "moving", "running", "canrotate" },
    stop_tags = { "idle" },
}

---@param can_run boolean
---@param can_walk boolean
---@return EventHandler
function CommonHandlers.OnLocomote(can_run, can_walk)
    return EventHandler("locomote", function(inst)
        local sg, locomotor = inst.sg, inst.components.locomotor
        local tags, wants_to_run = sg.tags, locomotor:WantsToRun()
        if not locomotor:WantsToMoveForward() then
            if tags.moving then
                sg:GoToState(tags.running and "run_stop" or "walk_stop")
            end
            return
        end
        local wrong_gait = tags.moving and can_run and can_walk and wants_to_run ~= (tags.running == true)
        if tags.idle or wrong_gait then
            if can_run and (wants_to_run or not can_walk) then
                sg:GoToState("run_start")
            elseif can_walk then
                sg:GoToState("walk_start")
            end
        end
    end)
end

local function add_gait(gait, states, timelines, anims, softstop, delaystart, fns)
    timelines, anims, fns = timelines or {}, anims or {}, fns or {}
    local name = gait.name
    local function drive(inst)
        local locomotor = inst.components.locomotor
        locomotor[gait.drive](locomotor)
    end
    local function add(phase, spec)
        spec.timeline, spec.onenter = timelines[phase .. "timeline"], pose.chain(fns[phase .. "onenter"], spec.onenter)
        spec.onupdate, spec.onexit = fns[phase .. "onupdate"], fns[phase .. "onexit"]
        pose.add(states, spec)
    end

    add("start", {
        name = name .. "_start",
        tags = gait.tags,
        anim = anims["start" .. name] or name .. "_pre",
        moving = not delaystart,
        onenter = not delaystart and drive or nil,
        next = name,
    })
    add(name, {
        name = name,
        tags = gait.tags,
        anim = anims[name] or name .. "_loop",
        loop = true,
        moving = true,
        ontimeout = pose.go_to(name),
        onenter = function(inst)
            drive(inst)
            inst.sg:SetTimeout(inst.AnimState:GetCurrentAnimationLength())
        end,
    })
    add("end", {
        name = name .. "_stop",
        tags = gait.stop_tags,
        next = "idle",
        queued = true,
        onenter = function(inst)
            local anim = FunctionOrValue(anims["stop" .. name], inst) or name .. "_pst"
            local play = FunctionOrValue(softstop, inst) and "PushAnimation" or "PlayAnimation"
            inst.AnimState[play](inst.AnimState, anim, false)
        end,
    })
end

---@param timelines { starttimeline: table?, walktimeline: table?, endtimeline: table? }?
---@param anims { startwalk: any, walk: any, stopwalk: any }? Each a name, or a function of the entity.
---@param softstop boolean|function|nil Finish the stride before stopping.
---@param delaystart boolean? Stand still during the first animation.
---@param fns table? "start", "walk" or "end", followed by "onenter", "onupdate" or "onexit".
function CommonStates.AddWalkStates(states, timelines, anims, softstop, delaystart, fns)
    add_gait(WALK, states, timelines, anims, softstop, delaystart, fns)
end

---As AddWalkStates, with "run" for "walk" in every name.
function CommonStates.AddRunStates(states, timelines, anims, softstop, delaystart, fns)
    add_gait(RUN, states, timelines, anims, softstop, delaystart, fns)
end

function CommonStates.AddSimpleWalkStates(states, anim, timelines)
    add_gait(WALK, states, timelines, { startwalk = anim, walk = anim, stopwalk = anim }, true)
end

function CommonStates.AddSimpleRunStates(states, anim, timelines)
    add_gait(RUN, states, timelines, { startrun = anim, run = anim, stoprun = anim }, true)
end
