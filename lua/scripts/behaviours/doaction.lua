-- DoAction: carries out the BufferedAction that `getactionfn` returns.
--   FAILED   it returns none, or the action fails, stops being valid or outlasts `timeout`
--   RUNNING  going to the action or performing it
--   SUCCESS  the action succeeds

---@class DoAction: BehaviourNode
---@overload fun(inst: EntityScript, getactionfn: function, name?: string, run?: boolean|function, timeout?: number)
DoAction = Class(BehaviourNode, function(self, inst, getactionfn, name, run, timeout)
    BehaviourNode._ctor(self, name or "DoAction")
    self.inst, self.getactionfn, self.shouldrun, self.timeout = inst, getactionfn, run, timeout
end)

function DoAction:OnFail()
    self.pendingstatus = FAILED
end

function DoAction:OnSucceed()
    self.pendingstatus = SUCCESS
end

local function begin(self, action)
    -- Pushing this action fails the one before it, whose verdict must not be taken for this one's.
    local function report(method)
        return function()
            if self.action == action then
                self[method](self)
            end
        end
    end
    action:AddFailAction(report("OnFail"))
    action:AddSuccessAction(report("OnSucceed"))
    self.time = GetTime()
    self.inst.components.locomotor:PushAction(action, FunctionOrValue(self.shouldrun, self.inst))
end

function DoAction:Visit()
    if self.status == READY then
        self.action, self.pendingstatus = self.getactionfn(self.inst) or nil, nil
        if self.action then
            begin(self, self.action)
        end
        self.status = self.action and RUNNING or FAILED
    end

    if self.status ~= RUNNING then
        return
    elseif self.pendingstatus then
        self.status = self.pendingstatus
    elseif (self.timeout and GetTime() - self.time > self.timeout) or not self.action:IsValid() then
        self.status = FAILED
    end
end
