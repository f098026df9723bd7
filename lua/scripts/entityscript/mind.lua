-- An entity's brain and stategraph. A brain exists only while its entity is awake and in the scene,
-- and runs only while no reason to stop it is outstanding.

local NO_REASON = ""

local function discard_brain(inst)
    local brain = inst.brain
    if brain then
        brain:_Stop_Internal()
        inst.brain = nil
    end
end

local function create_brain(inst)
    local brain = inst.brainfn and not inst._braindisabled and inst.brainfn(inst)
    if brain then
        inst.brain, brain.inst = brain, inst
        if not inst._brainstopped then
            brain:_Start_Internal()
        end
    end
end

---@param brainfn? table|function A brain's class, such as `require("brains/pigbrain")`.
function EntityScript:SetBrain(brainfn)
    discard_brain(self)
    self.brainfn = brainfn
    create_brain(self)
end

---@param reason? string The brain stays stopped until `RestartBrain` is given the same reason.
function EntityScript:StopBrain(reason)
    self._brainstopped = self._brainstopped or {}
    self._brainstopped[reason or NO_REASON] = true
    if self.brain then
        self.brain:_Stop_Internal()
    end
end

---@param reason? string
function EntityScript:RestartBrain(reason)
    local reasons = self._brainstopped
    if not reasons then
        return
    end
    reasons[reason or NO_REASON] = nil
    if next(reasons) == nil then
        self._brainstopped = nil
        if self.brain then
            self.brain:_Start_Internal()
        end
    end
end

function EntityScript:_DisableBrain_Internal()
    self._braindisabled = true
    discard_brain(self)
end

function EntityScript:_EnableBrain_Internal()
    if self._braindisabled then
        self._braindisabled = nil
        create_brain(self)
    end
end

---@return string
function EntityScript:GetBrainString()
    return self.brain and ("BRAIN:\n%s--------\n"):format(tostring(self.brain)) or ""
end

function EntityScript:ClearStateGraph()
    if self.sg then
        SGManager:RemoveInstance(self.sg)
        self.sg = nil
    end
end

---Gives the entity a stategraph and enters its default state.
---@param name string A file under stategraphs/, such as "SGpig".
---@return StateGraphInstance
function EntityScript:SetStateGraph(name)
    local graph = require("stategraphs/" .. name)
    if type(graph) ~= "table" then
        error(("stategraphs/%s.lua returns no StateGraph"):format(name), 2)
    end
    self:ClearStateGraph()
    local sg = StateGraphInstance(graph, self)
    self.sg = sg
    SGManager:AddInstance(sg)
    sg:GoToState(graph.defaultstate)
    if self.inlimbo then
        sg:Stop()
    end
    return sg
end
