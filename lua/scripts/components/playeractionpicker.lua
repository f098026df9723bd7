---Works out what a player's click would do.
---@class PlayerActionPicker
---@field pointspecialactionsfn (fun(inst, pos, useitem, right): Action[])?
---@field leftclickoverride (fun(inst, target, pos): BufferedAction[]?, boolean?)?
---@field rightclickoverride (fun(inst, target, pos): BufferedAction[]?, boolean?)?
local PlayerActionPicker = Class(function(self, inst)
    self.inst = inst
    self.actionfilterstack = {}
end)

---@param filter fun(inst: EntityScript, action: Action): boolean Only the one of highest priority applies.
function PlayerActionPicker:PushActionFilter(filter, priority)
    table.insert(self.actionfilterstack, { fn = filter, priority = priority or 0 })
end

function PlayerActionPicker:PopActionFilter(filter)
    for place, entry in ipairs_reverse(self.actionfilterstack) do
        if filter == nil or entry.fn == filter then
            table.remove(self.actionfilterstack, place)
            return
        end
    end
end

local function is_allowed(self, action)
    local ruling
    for _, entry in ipairs(self.actionfilterstack) do
        ruling = (ruling == nil or entry.priority >= ruling.priority) and entry or ruling
    end
    if self.inst:HasTag("playerghost") then
        return action.ghost_valid
    end
    return not action.ghost_exclusive and (ruling == nil or ruling.fn(self.inst, action))
end

---@param target EntityScript|Vector3|nil
---@return BufferedAction[] actions Highest priority first.
function PlayerActionPicker:SortActionList(actions, target, useitem)
    local sorted, point = {}, target and target.GUID == nil and target or nil
    for _, action in ipairs(actions) do
        if is_allowed(self, action) then
            local place = #sorted + 1
            while place > 1 and sorted[place - 1].action.priority < action.priority do
                place = place - 1
            end
            table.insert(sorted, place, BufferedAction(self.inst, not point and target or nil, action, useitem, point))
        end
    end
    return sorted
end

---@return BufferedAction[]
function PlayerActionPicker:GetSceneActions(target, right)
    local actions = {}
    target:CollectActions("SCENE", self.inst, actions, right)
    actions[#actions + 1] = target[right and "inherentscenealtaction" or "inherentsceneaction"]
    return self:SortActionList(actions, target)
end

for method, situation in pairs({ GetUseItemActions = "USEITEM", GetEquippedItemActions = "EQUIPPED" }) do
    PlayerActionPicker[method] = function(self, target, useitem, right)
        local actions = {}
        useitem:CollectActions(situation, self.inst, target, actions, right)
        return self:SortActionList(actions, target, useitem)
    end
end

---@return BufferedAction[]
function PlayerActionPicker:GetPointActions(pos, useitem, right, target)
    local actions = {}
    useitem:CollectActions("POINT", self.inst, pos, actions, right, target)
    return self:SortActionList(actions, pos, useitem)
end

---@return BufferedAction[]
function PlayerActionPicker:GetPointSpecialActions(pos, useitem, right)
    local special = self.pointspecialactionsfn
    return self:SortActionList(special and special(self.inst, pos, useitem, right) or {}, pos, useitem)
end

---@return BufferedAction[]
function PlayerActionPicker:GetInventoryActions(useitem, right)
    local actions = {}
    useitem:CollectActions("INVENTORY", self.inst, actions, right)
    return self:SortActionList(actions, nil, useitem)
end

local function click(self, pos, target, right, override)
    if override then
        local actions, carry_on = override(self.inst, target, pos)
        if not carry_on or (actions and actions[1]) then
            return actions or {}
        end
    end
    local inventory = self.inst.components.inventory
    local active, held = inventory:GetActiveItem(), inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    if active then
        return target and self:GetUseItemActions(target, active, right) or self:GetPointActions(pos, active, right)
    elseif target then
        local actions = held and self:GetEquippedItemActions(target, held, right) or {}
        return actions[1] and actions or self:GetSceneActions(target, right)
    end
    local actions = held and right and self:GetPointActions(pos, held, right) or {}
    return actions[1] and actions or self:GetPointSpecialActions(pos, held, right)
end

---@return BufferedAction[]
function PlayerActionPicker:GetLeftClickActions(pos, target)
    return click(self, pos, target, nil, self.leftclickoverride)
end

---@return BufferedAction[]
function PlayerActionPicker:GetRightClickActions(pos, target)
    return click(self, pos, target, true, self.rightclickoverride)
end

---@return BufferedAction? left
---@return BufferedAction? right
function PlayerActionPicker:DoGetMouseActions(pos, target)
    local left, right = self:GetLeftClickActions(pos, target)[1], self:GetRightClickActions(pos, target)[1]
    return left, right and not (left and left.action == right.action) and right or nil
end

return PlayerActionPicker
