-- Small chores that most components share: tags that mirror their state, tasks, and optional callbacks.
local upkeep = {}

---Makes `tags` the only ones that the component has put on its entity through this function.
---@param component table
---@param tags string[]
function upkeep.own_tags(component, tags)
    local held, wanted = component._ownedtags or {}, {}
    for _, tag in ipairs(tags) do
        wanted[tag] = true
        component.inst:AddTag(tag)
    end
    for _, tag in ipairs(held) do
        if not wanted[tag] then
            component.inst:RemoveTag(tag)
        end
    end
    component._ownedtags = tags
end

---Cancels and forgets the task kept in `owner[field]`.
---@param owner table
---@param field string
function upkeep.cancel(owner, field)
    if owner[field] then
        owner[field]:Cancel()
        owner[field] = nil
    end
end

---@param callback function?
---@return any ... what the callback returns, if there is one
function upkeep.call(callback, ...)
    if callback then
        return callback(...)
    end
end

---@param inst EntityScript
---@return boolean
function upkeep.is_dead(inst)
    return inst.components.health ~= nil and inst.components.health:IsDead()
end

---Removes an item, or one of its stack.
---@param item EntityScript
function upkeep.use_one(item)
    local stack = item.components.stackable
    local one = stack and stack:Get() or item
    one:Remove()
end

---Gives what `source` has made to `taker`, or with no pockets to put it in, leaves it at `source`.
---@param item EntityScript?
---@param taker EntityScript?
---@param source EntityScript
function upkeep.deliver(item, taker, source)
    if item and taker and taker.components.inventory then
        taker.components.inventory:GiveItem(item, nil, source:GetPosition())
    elseif item then
        item.Transform:SetPosition(source.Transform:GetWorldPosition())
    end
end

return upkeep
