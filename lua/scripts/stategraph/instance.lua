local gaps = require("util/gaps")

-- State tags that the entity also wears, so that searches and clients can see them.
local SHARED_TAGS = require("util/enum").set(
    "attack autopredict boathopping busy dirt doing fishing flight hiding idle invisible lure moving nibble noattack "
        .. "nopredict pausepredict shouldautopausecontrollerinventory sleeping working"
)
local TOLERANCE = 1e-6

---One entity's place in a stategraph: `inst.sg`.
---@class StateGraphInstance
---@field sg StateGraph
---@field currentstate? State
---@field tags table<string, true>
---@field statemem table Cleared on each change of state.
---@field mem table
StateGraphInstance = Class(function(self, graph, inst)
    self.sg, self.inst = graph, inst
    self.tags, self.statemem, self.mem, self.bufferedevents = {}, {}, {}, {}
    self.timeinstate, self.statestarttime, self.lastupdatetime = 0, 0, 0
end)

local Instance = StateGraphInstance

function Instance:__tostring()
    local tags = table.concat(table.getkeys(self.tags), ",")
    local state = self.currentstate and self.currentstate.name or ""
    return ('sg="%s", state="%s", time=%2.2f, tags = "%s"'):format(self.sg.name, state, self:GetTimeInState(), tags)
end

---@return number seconds
function Instance:GetTimeInState()
    return GetTime() - self.statestarttime
end

---@return boolean
function Instance:HasState(name)
    return self.sg.states[name] ~= nil
end

---@return boolean
function Instance:InNewState()
    return self.laststate ~= self.currentstate
end

---@return boolean
function Instance:HasStateTag(tag)
    return self.tags[tag] == true
end

---@param ... string|string[] Tags, or one list of them.
---@return boolean
function Instance:HasAnyStateTag(...)
    for _, tag in ipairs(type((...)) == "table" and ... or { ... }) do
        if self.tags[tag] then
            return true
        end
    end
    return false
end

function Instance:AddStateTag(tag)
    self.tags[tag] = true
    if SHARED_TAGS[tag] then
        self.inst:AddTag(tag)
    end
end

function Instance:RemoveStateTag(tag)
    self.tags[tag] = nil
    if SHARED_TAGS[tag] then
        self.inst:RemoveTag(tag)
    end
end

local function adopt_tags(self, wanted)
    local previous, tags = self.currentstate and self.tags or SHARED_TAGS, {}
    for tag in pairs(previous) do
        if SHARED_TAGS[tag] and not wanted[tag] then
            self.inst:RemoveTag(tag)
        end
    end
    for tag in pairs(wanted) do
        tags[tag] = true
        if SHARED_TAGS[tag] then
            self.inst:AddTag(tag)
        end
    end
    self.lasttags, self.tags = self.tags, tags
end

---Leaves the current state and enters another. As in the game, a state that the graph lacks is only reported.
---@param name string
---@param params? any Passed to `onenter`.
function Instance:GoToState(name, params)
    local state, inst = self.sg.states[name], self.inst
    if not state and gaps.game_has("states", self.sg.name .. "/" .. tostring(name)) then
        gaps.report(("the state '%s/%s'"):format(self.sg.name, name))
        return
    elseif not state then
        gaps.notice("missing-state", ("the stategraph '%s' has no state '%s'"):format(self.sg.name, tostring(name)))
        return
    end
    if self.currentstate and self.currentstate.onexit then
        self.currentstate.onexit(inst, name)
    end

    adopt_tags(self, state.tags)
    local now = GetTime()
    self.laststate, self.currentstate, self.statemem = self.currentstate, state, {}
    self.timeinstate, self.statestarttime, self.lastupdatetime = 0, now, now
    self.timeout, self.timelineindex = nil, state.timeline[1] and 1

    if state.onenter then
        state.onenter(inst, params)
    end
    inst:PushEvent("newstate", { statename = name })
    self.lasttags = nil
    SGManager:OnEnterNewState(self)
end

---@param seconds? number Until the state's `ontimeout`; nil cancels it.
function Instance:SetTimeout(seconds)
    self.timeout = seconds
    if seconds then
        -- The next update takes off all the time since the last one, some of which has already passed.
        self.timeout = seconds + GetTime() - self.lastupdatetime
        SGManager:OnSetTimeout(self)
    end
end

---@param animations string[]
function Instance:PlayRandomAnim(animations, loop)
    self.inst.AnimState:PlayAnimation(animations[math.random(#animations)], loop)
end

---@param action BufferedAction
---@return true? started
function Instance:StartAction(action)
    local handler = self.sg.actionhandlers[action.action]
    if not handler or handler.condition and not handler.condition(self.inst) then
        return nil
    elseif not handler.deststate then
        self.inst:PerformBufferedAction()
        return true
    end
    local state = handler.deststate(self.inst, action)
    if state then
        self:GoToState(state)
    end
    return state and true or nil
end

---@return boolean
function Instance:IsListeningForEvent(name)
    local state = self.currentstate
    return state ~= nil and (state.events[name] or self.sg.events[name]) ~= nil
end

---Queues an event, marking its data with the current state.
function Instance:PushEvent(name, data)
    data = data or {}
    if type(data) == "table" then
        data.state = self.currentstate.name
    end
    self.bufferedevents[#self.bufferedevents + 1] = { name = name, data = data }
end

---Offers an event to the current state, and then to the graph.
function Instance:HandleEvent(name, data)
    if self.stopped or not self.currentstate then
        return
    end
    data = data or {}
    if not self.currentstate:HandleEvent(self, name, data) and self.sg.events[name] then
        self.sg.events[name].fn(self.inst, data)
    end
end

---Handles the queued events, and those that handling them queues.
function Instance:HandleEvents()
    while self.bufferedevents[1] do
        local event = table.remove(self.bufferedevents, 1)
        if self.inst:IsValid() then
            self:HandleEvent(event.name, event.data)
        end
    end
end

function Instance:ClearBufferedEvents()
    self.bufferedevents = {}
end

---Runs the timeout, the timeline and `onupdate`, stopping as soon as one of them changes the state.
---@param dt number
function Instance:UpdateState(dt)
    local state, visit, inst = self.currentstate, self.statemem, self.inst
    self.timeinstate = self.timeinstate + dt

    self.timeout = self.timeout and self.timeout - dt
    if self.timeout and self.timeout <= FRAMES + TOLERANCE then
        self.timeout = nil
        if state.ontimeout then
            state.ontimeout(inst)
        end
    end

    while self.statemem == visit and self.timelineindex do
        local event = state.timeline[self.timelineindex]
        if event.time > self.timeinstate + TOLERANCE then
            break
        end
        self.timelineindex = state.timeline[self.timelineindex + 1] and self.timelineindex + 1
        event.fn(inst)
    end

    if self.statemem == visit and state.onupdate then
        state.onupdate(inst, dt)
    end
end

---@return number? seconds Until there is more to do; nil if only an event can bring any.
function Instance:Update()
    if not self.currentstate then
        return nil
    end
    local now = GetTime()
    local dt = now - self.lastupdatetime
    self.lastupdatetime = now
    self:UpdateState(dt)

    local state = self.currentstate
    if state.onupdate then
        return 0
    end
    local until_event = self.timelineindex and state.timeline[self.timelineindex].time - self.timeinstate
    return until_event and self.timeout and math.min(until_event, self.timeout) or until_event or self.timeout
end

---@param hibernate? boolean
function Instance:Start(hibernate)
    if self.OnStart then
        self:OnStart()
    end
    self.stopped = false
    SGManager:AddInstance(self, hibernate)
end

function Instance:Stop()
    self:HandleEvents()
    if self.OnStop then
        self:OnStop()
    end
    self.stopped = true
    SGManager:RemoveInstance(self)
end
